import { cruise } from 'dependency-cruiser';
import * as fc from 'fast-check';
import { beforeEach, expect, test, vi } from 'vitest';
import { preset } from '../mortise.fixture.ts';
import { ScratchWorkspace } from '../workspace/scratch-workspace.fixture.ts';
import { checkWorkspace } from './check-workspace.ts';

vi.mock('dependency-cruiser', { spy: true });

let workspace: ScratchWorkspace;
const edit = (file: string, code: string) => workspace.write({ [`packages/${file}`]: code });
const faults = async () =>
  (await checkWorkspace(workspace.root, true)).findings.map(
    ({ code, file }) => `${code} ${file.replace('packages/', '')}`,
  );
const lastCruised = () => vi.mocked(cruise).mock.lastCall?.[0];
const addRules = (change: string) =>
  workspace.write({
    '.dependency-cruiser.js': `${preset}
      const rules = defineBoundaries({ root: import.meta.dirname });
      ${change};
      export default rules;`,
  });

beforeEach(() => {
  workspace = new ScratchWorkspace();
  workspace.addLibrary('react');
  workspace.addPackage('base', 'platform');
  workspace.addPackage('store', 'data', ['base']);
  workspace.addPackage('view', 'feature', ['store']);
  workspace.link('node_modules/@sample/view', 'packages/view');
  edit('base/src/index.ts', "import './inner.ts';");
  edit('base/src/inner.ts', '');
  edit('store/src/index.ts', "import '@sample/base';");
  edit('store/src/other.ts', '');
  edit('view/src/index.ts', "import '@sample/store';");
  edit('view/src/screen.ts', '');
  return () => workspace[Symbol.dispose]();
});

test('a changed import has its own file judged, and faults elsewhere stand', async () => {
  edit('store/src/other.ts', "import 'react';");
  await faults();
  edit('view/src/screen.ts', "import '../../base/src/inner.ts';");
  expect(await faults()).toEqual([
    'no-react-in-data store/src/other.ts',
    'no-relative-import-out-of-package view/src/screen.ts',
  ]);
  expect(lastCruised()).toEqual(['packages/view/src/screen.ts']);
});

test('a fault that an import causes in a distant file comes and goes', async () => {
  await faults();
  edit('base/src/inner.ts', "import 'react';");
  expect(await faults()).toEqual(['no-react-in-data store/src/index.ts']);
  edit('base/src/inner.ts', '');
  expect(await faults()).toEqual([]);
  expect(lastCruised()).toEqual(['packages/base/src/inner.ts', 'packages/store/src/index.ts']);
});

test('a cycle comes and goes', async () => {
  await faults();
  edit('base/src/inner.ts', "import './index.ts';");
  expect(await faults()).toEqual(['no-file-cycle base/src/index.ts']);
  edit('base/src/inner.ts', '');
  expect(await faults()).toEqual([]);
});

test('a file whose name reads as a glob is judged', async () => {
  edit('store/src/{a,b}.ts', '');
  await faults();
  edit('store/src/{a,b}.ts', "import 'react';");
  expect(await faults()).toEqual(['no-react-in-data store/src/{a,b}.ts']);
});

test('a library that an edit brought in is watched from then on', async () => {
  workspace.addLibrary('late', { exports: './index.js' });
  await faults();
  edit('view/src/screen.ts', "import 'late';");
  expect(await faults()).toEqual([]);
  workspace.write({ 'node_modules/late/package.json': '{ "exports": {} }' });
  expect(await faults()).toEqual(['no-unresolved view/src/screen.ts']);
});

test.each([
  ['orphans', "{ from: { orphan: true, path: 'inner' }, to: {} }"],
  [
    'unreached files',
    "{ from: { path: 'view/src/index' }, to: { path: 'inner', reachable: false } }",
  ],
  ['dependents', "{ from: {}, module: { path: 'inner', numberOfDependentsLessThan: 1 } }"],
])('a rule on %s sees what an edit does to the file below it', async (_, rule) => {
  addRules(`rules.forbidden.push({ name: 'own', ...${rule} })`);
  expect(await faults()).toEqual([]);
  edit('base/src/index.ts', '');
  expect(await faults()).toEqual(['own base/src/inner.ts']);
});

test('after any edits, the cached verdict is that of a whole cruise', async () => {
  const files = ['base/src/inner', 'store/src/index', 'store/src/other', 'view/src/screen'];
  const line = fc.constantFrom(
    "import 'react';",
    "import 'node:fs';",
    "import './index.ts';",
    "import '@sample/view';",
    "import type {} from '../../store/src/other.ts';",
    "export * from '../../base/src/inner.ts';",
    "import './gone.ts';",
  );
  const edits = fc.array(fc.tuple(fc.constantFrom(...files), fc.array(line, { maxLength: 2 })), {
    minLength: 1,
    maxLength: 2,
  });
  let partial = 0;
  // Each run starts from the cache that the last one left.
  for (const batch of await fc.sample(edits, { seed: 8, numRuns: 40 })) {
    for (const file of files)
      edit(`${file}.ts`, file.endsWith('index') ? "import '@sample/base';" : '');
    for (const [file, lines] of batch) edit(`${file}.ts`, lines.join('\n'));
    const cached = await checkWorkspace(workspace.root, true);
    if (lastCruised()?.[0] !== '.') partial++;
    expect(cached.findings).toEqual((await checkWorkspace(workspace.root, false)).findings);
  }
  expect(partial).toBeGreaterThan(10);
});
