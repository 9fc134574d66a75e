// `mortise check`, built and installed as it is published, on a generated workspace of 200 packages
// and 4,000 source files with one app. Each tool is timed as a whole process, in interleaved rounds,
// and must report the planted import of one feature by another. Mortise must also report a fault
// that only loading the app shows. Cold, it has no cache of any kind, and dependency-cruiser runs the
// same preset. Before each warm run, one file is edited anew. `turbo boundaries` has the roles as tags.
import assert from 'node:assert/strict';
import { existsSync, globSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { ratios, spread, table } from '../figures.ts';
import { interleave } from '../interleave.ts';
import { ScratchFolder } from '../scratch-folder.ts';
import type { Suite } from '../suite.ts';
import { range } from './sample-packages.ts';
import { timeWatch } from './time-watch.ts';
import { peakMemory, tools } from './tools.ts';
import { writeWorkspace } from './write-workspace.ts';

interface Edit {
  readonly file: (n: number) => string;
  /** A fault shows that no cache overlooked the edit. */
  readonly addsFault: boolean;
}

const screen = (): string => 'packages/f-5/src/screen.tsx';
const newImport: Edit = { file: screen, addsFault: true };
const newFile: Edit = { file: (n) => `packages/f-5/src/new-${n}.ts`, addsFault: true };
const edits: Record<string, Edit> = {
  'After an edit to a screen': { file: screen, addsFault: false },
  'After an edit to a manifest': { file: () => 'packages/f-6/src/module.ts', addsFault: false },
  'After a new import': newImport,
  'After a new file': newFile,
};

/** Makes one edit at a time: each undoes the one before it. */
class Editor {
  readonly #folder: ScratchFolder;
  #count = 0;
  #undo = (): void => {};

  constructor(folder: ScratchFolder) {
    this.#folder = folder;
  }

  /** Returns the import at fault, if the edit adds one. */
  make({ file, addsFault }: Edit): string | undefined {
    this.undo();
    const name = file(this.#count++);
    const path = join(this.#folder.root, name);
    const original = existsSync(path) ? readFileSync(path, 'utf8') : undefined;
    const added = addsFault ? `../../f-${20 + (this.#count % 100)}/src/routes.ts` : undefined;
    const line = added ? `import '${added}';` : `export const n = ${this.#count};`;
    this.#folder.write({ [name]: `${original ?? ''}${line}\n` });
    this.#undo = () =>
      original === undefined ? rmSync(path) : this.#folder.write({ [name]: original });
    return added;
  }

  undo(): void {
    this.#undo();
    this.#undo = () => {};
  }
}

function clearCache(root: string): undefined {
  rmSync(join(root, 'node_modules/.cache'), { recursive: true, force: true });
}

export const suite: Suite = async ({ rounds = 5 }) => {
  using folder = new ScratchFolder();
  const { root } = folder;
  writeWorkspace(folder);
  assert.equal(globSync('packages/*/package.json', { cwd: root }).length, 200);
  assert.equal(globSync('packages/*/src/*', { cwd: root }).length, 4000);
  const editor = new Editor(folder);

  async function compare(
    title: string,
    peer: Exclude<keyof typeof tools, 'mortise'>,
    prepare: () => string | undefined,
  ): Promise<string[]> {
    let added = prepare();
    const times = await interleave(rounds, ['mortise', peer], async (tool) => {
      if (tool === 'mortise') added = prepare();
      return tools[tool](root, added);
    });
    const [ours, theirs] = [times.mortise, times[peer]];
    return [
      title,
      spread(ours, ' s'),
      peer,
      spread(theirs, ' s'),
      spread(ratios(ours, theirs), '×'),
    ];
  }

  const rows = [await compare('Cold', 'dependency-cruiser', () => clearCache(root))];
  tools['turbo boundaries'](root);
  for (const [title, edit] of Object.entries(edits))
    rows.push(await compare(title, 'turbo boundaries', () => editor.make(edit)));

  for (const [what, edit] of Object.entries({ import: newImport, file: newFile })) {
    editor.undo();
    const times = await timeWatch(
      root,
      range(rounds * 2).map(() => () => editor.make(edit)!),
    );
    rows.push([`A fault in a new ${what}, in watch mode`, spread(times, ' ms'), '', '', '']);
  }
  editor.undo();

  using large = new ScratchFolder();
  writeWorkspace(large, 10);
  const roots = { small: root, large: large.root };
  const cold = await interleave(rounds, ['small', 'large'], async (size) =>
    tools.mortise(roots[size], clearCache(roots[size])),
  );
  rows.push([
    `Cold, ten times the files, in ${Math.round(await peakMemory(large.root))} MB`,
    spread(cold.large, ' s'),
    'itself, on 4,000',
    spread(cold.small, ' s'),
    spread(ratios(cold.large, cold.small), '×'),
  ]);
  return table(['Run', '`mortise check`', 'Peer', 'Its time', 'Ratio'], rows);
};
