// `mortise check`, built and installed as it is published, on a generated workspace of 200 packages
// and 4,000 source files with one app. Each tool is timed as a whole process, in interleaved rounds,
// and must report the planted import of one feature by another. Mortise must also report a fault
// that only loading the app shows. Cold, it has no cache of any kind, and dependency-cruiser runs the
// same preset. Before each warm run, one file is edited anew. `turbo boundaries` has the roles as tags.
import assert from 'node:assert/strict';
import { globSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { ratios, spread, table } from '../figures.ts';
import { interleave } from '../interleave.ts';
import type { Suite } from '../suite.ts';
import { binOf, runTool } from '../run-tool.ts';
import { ScratchFolder } from '../scratch-folder.ts';
import { writeWorkspace } from './write-workspace.ts';

/** The file, and the line that its nth edit adds. */
const edits: Record<string, [string, (n: number) => string]> = {
  'After an edit to a screen': ['packages/f-5/src/screen.tsx', (n) => `export const n = ${n};`],
  'After an edit to a manifest': ['packages/f-6/src/module.ts', (n) => `export const n = ${n};`],
  'After adding an import that its folder already has': [
    'packages/f-7/src/screen.tsx',
    (n) => `export * from './${n % 2 ? 'routes' : 'intents'}.ts';`,
  ],
};

export const suite: Suite = async ({ rounds = 5 }) => {
  using folder = new ScratchFolder();
  const { root } = folder;
  writeWorkspace(folder);
  assert.equal(globSync('packages/*/package.json', { cwd: root }).length, 200);
  assert.equal(globSync('packages/*/src/*', { cwd: root }).length, 4000);

  const rows: string[][] = [];
  async function compare(
    title: string,
    peer: Exclude<keyof typeof tools, 'mortise'>,
    prepare: () => void,
    addedFault: () => string | undefined = () => undefined,
  ): Promise<void> {
    const times = await interleave(rounds, ['mortise', peer], async (tool) => {
      if (tool === 'mortise') prepare();
      return tools[tool](root, addedFault());
    });
    const [ours, theirs] = [times.mortise, times[peer]];
    rows.push([
      title,
      spread(ours, ' s'),
      peer,
      spread(theirs, ' s'),
      spread(ratios(ours, theirs), '×'),
    ]);
  }

  await compare('Cold', 'dependency-cruiser', () =>
    rmSync(join(root, 'node_modules/.cache'), { recursive: true, force: true }),
  );
  tools['turbo boundaries'](root);
  for (const [title, [file, line]] of Object.entries(edits)) {
    const original = readFileSync(join(root, file), 'utf8');
    let count = 0;
    await compare(title, 'turbo boundaries', () =>
      folder.write({ [file]: `${original}${line(count++)}\n` }),
    );
  }
  // Each of these edits adds a fault, so a cache that overlooked an edit would not pass.
  const file = 'packages/f-8/src/screen.tsx';
  const original = readFileSync(join(root, file), 'utf8');
  let added: string | undefined;
  let count = 0;
  await compare(
    'After adding an import that is new to its folder',
    'turbo boundaries',
    () =>
      folder.write({
        [file]: `${original}import '${(added = `../../f-${20 + count++}/src/routes.ts`)}';\n`,
      }),
    () => added,
  );
  return table(['Run', '`mortise check`', 'Peer', 'Its time', 'Ratio'], rows);
};

/** Each checks the workspace, and gives the seconds that it took. */
const tools = {
  mortise(root: string, added?: string): number {
    const command = [binOf('@mortise/cli', 'mortise', root), 'check', '--json'];
    // Node keeps its compile cache in the temporary folder, and a cold run must not have that either.
    const temporary = join(root, 'node_modules/.cache');
    const { seconds, output } = runTool(root, command, { TMPDIR: temporary, TEMP: temporary });
    const codes = [...output.matchAll(/"code": "(.*)"/g)].map(([, code]) => code);
    const planted = new Set(['no-feature-to-feature', 'service-out-of-sight']);
    if (added) assert.ok(output.includes(added.slice('../..'.length)), output);
    else assert.deepEqual(new Set(codes), planted, output);
    return seconds;
  },
  'dependency-cruiser'(root: string): number {
    const command = [binOf('dependency-cruiser', 'depcruise'), '.', '--output-type', 'err-long'];
    const { seconds, status, output } = runTool(root, command);
    assert.match(output, /error no-feature-to-feature: packages\/f-0\/src\/part-7/);
    assert.equal(status, 1, output);
    return seconds;
  },
  'turbo boundaries'(root: string, added?: string): number {
    const { seconds, output } = runTool(root, [binOf('turbo'), 'boundaries'], {
      TURBO_TELEMETRY_DISABLED: '1',
      TURBO_NO_UPDATE_NOTIFIER: '1',
    });
    assert.match(output, /@sample\/f-1/);
    assert.match(output, /Checked 4000 files in 200 packages/);
    assert.ok(output.includes(added ? '2 issues' : '1 issue'), output);
    return seconds;
  },
};
