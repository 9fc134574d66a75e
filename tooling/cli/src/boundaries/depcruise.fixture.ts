import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { join } from 'node:path';
import type { ICruiseResult } from 'dependency-cruiser';
import type { ScratchWorkspace } from '../workspace/scratch-workspace.fixture.ts';

const program = join(
  import.meta.dirname,
  '../../node_modules/dependency-cruiser/bin/dependency-cruiser.mjs',
);
const entry = JSON.stringify(new URL('../index.ts', import.meta.url));

/** Runs the real `depcruise` with the preset, as `lint:deps` does. */
export function depcruise(
  workspace: ScratchWorkspace,
  outputType = 'err-long',
  nodeArgs: string[] = [],
  options: object = {},
): SpawnSyncReturns<string> {
  workspace.write({
    '.dependency-cruiser.js': `import { defineBoundaries } from ${entry}; export default defineBoundaries(${JSON.stringify(options)});`,
  });
  return spawnSync(
    process.execPath,
    [...nodeArgs, program, '.', '--config', '.dependency-cruiser.js', '--output-type', outputType],
    {
      cwd: workspace.root,
      encoding: 'utf8',
      maxBuffer: Infinity,
    },
  );
}

/** The names of the rules that each file breaks, by its path under `packages/`. */
export function brokenRules(
  workspace: ScratchWorkspace,
  options: object = {},
): Record<string, string[]> {
  const { stdout, stderr } = depcruise(workspace, 'json', [], options);
  if (!stdout) throw new Error(stderr);
  const { summary }: ICruiseResult = JSON.parse(stdout);
  const broken: Record<string, string[]> = {};
  for (const { from, rule } of summary.violations) {
    const file = from.replace('packages/', '');
    if (rule.severity === 'error')
      broken[file] = [...new Set(broken[file]).add(rule.name)].toSorted();
  }
  return broken;
}
