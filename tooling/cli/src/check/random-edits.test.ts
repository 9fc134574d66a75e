import { rmSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { cruise } from 'dependency-cruiser';
import * as fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { ScratchWorkspace } from '../workspace/scratch-workspace.fixture.ts';
import { applyBaseline } from './baseline.ts';
import { checkWorkspace } from './check-workspace.ts';
import { histories, type Files } from './random-edits.fixture.ts';

vi.mock('dependency-cruiser', { spy: true });

async function outcome(root: string, useCache: boolean) {
  const { workspace, findings, cruise: cruised } = await checkWorkspace(root, useCache);
  const verdict = applyBaseline(workspace, findings, false);
  return { verdict, imports: cruised.imports, facts: workspace.sources.facts };
}

test('after any edits, the cache changes nothing that the check finds', async () => {
  using workspace = new ScratchWorkspace();
  const { root } = workspace;
  for (const name of ['react', 'plain', 'aliased']) workspace.addLibrary(name);
  for (const name of ['base', 'store', 'view']) {
    workspace.addPackage(name, undefined);
    workspace.link(`node_modules/@sample/${name}`, `packages/${name}`);
  }

  let files: Files = {};
  let imports: unknown;
  const uncached = new Map<Files, unknown>();
  const ways = new Set<string>();
  // Each history starts from the cache that the last one left.
  for (const next of (await fc.sample(histories, { seed: 1, numRuns: 12 })).flat()) {
    for (const path of Object.keys(files)) if (!(path in next)) rmSync(join(root, path));
    // The configuration reads the settings and each package.json, once for each time that it loads.
    if (Object.keys(next).some((path) => path.endsWith('.json') && next[path] !== files[path]))
      vi.resetModules();
    workspace.write((files = next));
    // The clock stands still, so an edit that keeps a file's size shows only in its text.
    for (const path of Object.keys(files)) utimesSync(join(root, path), 1, 1);
    vi.mocked(cruise).mockClear();

    const cached = await outcome(root, true);
    const [paths] = vi.mocked(cruise).mock.lastCall ?? [];
    if (paths) ways.add(paths[0] === '.' ? 'every file' : 'some files');
    else ways.add(JSON.stringify(cached.imports) === imports ? 'no change' : 'precedent');
    imports = JSON.stringify(cached.imports);

    if (!uncached.has(files)) uncached.set(files, await outcome(root, false));
    expect(cached).toEqual(uncached.get(files));
  }
  expect(ways).toEqual(new Set(['every file', 'some files', 'precedent', 'no change']));
});
