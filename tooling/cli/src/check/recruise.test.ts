import { cruise } from 'dependency-cruiser';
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

test('an import that a neighbour has needs no cruise, and still counts', async () => {
  await faults();
  edit('view/src/index.ts', '');
  edit('view/src/screen.ts', "export * from '@sample/store';");
  expect(await faults()).toEqual([]);
  edit('view/src/screen.ts', '');
  expect(await faults()).toEqual(['unused-dependency view/package.json']);
  expect(lastCruised()).toEqual(['.']);
});

test.each([
  ['is a test', 'screen.test.ts', './a.fixture.ts', 'no-shipped-to-test'],
  ['is at fault itself', 'other.ts', '@sample/base', 'no-undeclared-package'],
  ['imports the edited file', 'other.ts', './screen.ts', 'no-file-cycle'],
])('a neighbour that %s sets no precedent', async (_, neighbour, specifier, code) => {
  workspace.link('node_modules/@sample/base', 'packages/base');
  edit('view/src/a.fixture.ts', '');
  edit(`view/src/${neighbour}`, `import '${specifier}';`);
  await faults();
  edit('view/src/screen.ts', `import '${specifier}';`);
  expect(await faults()).toContain(`${code} view/src/screen.ts`);
});

test('a precedent does not excuse what the import does to a distant file', async () => {
  edit('base/src/hook.ts', "import 'react';");
  await faults();
  edit('base/src/inner.ts', "import 'react';");
  expect(await faults()).toEqual(['no-react-in-data store/src/index.ts']);
});

test('a rule on how an import is written is not settled by precedent', async () => {
  addRules("rules.forbidden.push({ name: 'own', from: {}, to: { dependencyTypes: ['export'] } })");
  await faults();
  edit('view/src/screen.ts', "export * from '@sample/store';");
  expect(await faults()).toEqual(['own view/src/screen.ts']);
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
