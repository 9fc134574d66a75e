import { expect, test } from 'vitest';
import { faultsIn } from '../check/import-faults.fixture.ts';
import { ScratchWorkspace } from '../workspace/scratch-workspace.fixture.ts';

/** A data package imports `kit`, whose source leads to React. Only reading that source shows it. */
function withKit(fields: object, files: object = {}, specifier = '@sample/kit'): ScratchWorkspace {
  const workspace = new ScratchWorkspace();
  workspace.addLibrary('react');
  workspace.addPackage('kit', 'platform', [], { exports: undefined, ...fields });
  workspace.addPackage('store', 'data', ['kit']);
  workspace.delete('packages/kit/src');
  workspace.write({ 'packages/store/src/index.ts': `import '${specifier}';` });
  for (const [path, text] of Object.entries(files))
    workspace.write({ [`packages/kit/${path}`]: text });
  return workspace;
}

const hook = "import 'react';";
const index = { 'src/index.ts': hook };
const tsconfig = (compilerOptions: object) => ({ 'tsconfig.json': { compilerOptions } });

test.each<[string, object, object, string, string?]>([
  ['only a built file', { exports: './dist/index.js' }, index, 'dist/index.js'],
  [
    'built types before source',
    { exports: { types: './dist/index.d.ts', default: './src/index.ts' } },
    index,
    'dist/index.d.ts',
  ],
  [
    'a condition of its own',
    { exports: { '@acme/dev': './code/start.ts', default: './dist/index.js' } },
    { 'code/start.ts': hook },
    'dist/index.js',
  ],
  [
    'a folder for each format',
    { exports: { import: './build/modern/index.js' } },
    index,
    'build/modern/index.js',
  ],
  [
    '`outDir` and `rootDir`',
    { exports: './target/js/start.js' },
    { 'code/start.ts': hook, ...tsconfig({ outDir: 'target/js', rootDir: 'code' }) },
    'target/js/start.js',
  ],
  ['a named bundle', { exports: './dist/kit.es.js' }, index, 'dist/kit.es.js'],
  ['`main` alone', { main: 'lib/index.js' }, { 'src/index.tsx': '' }, 'lib/index.js'],
  ['a main file at its root', { main: 'start.ts' }, { 'start.ts': hook }, 'dist/start.js'],
  [
    'a pattern',
    { exports: { './*': './dist/esm/*.mjs' } },
    { 'src/use/it.ts': hook },
    'dist/esm/use/it.mjs',
    '@sample/kit/use/it',
  ],
  [
    'one bundle for a pattern',
    { exports: { './*': { types: './dist/types/*.d.ts', default: './dist/index.js' } } },
    { 'src/index.ts': '', 'src/it.ts': hook },
    'dist/index.js',
    '@sample/kit/it',
  ],
])(
  'a package with %s has one verdict unbuilt, built and stale',
  (_, fields, files, built, specifier) => {
    using workspace = withKit(fields, files, specifier);
    const expected = ['no-react-in-data store/src/index.ts:1'];
    expect(faultsIn(workspace)).toEqual(expected);
    workspace.write({ [`packages/kit/${built}`]: '' });
    expect(faultsIn(workspace)).toEqual(expected);
    workspace.write({ [`packages/kit/${built}`]: "import './gone.js'; import(name);" });
    expect(faultsIn(workspace)).toEqual(expected);
  },
);

test("the importer's `customConditions` choose among sources", () => {
  const exports = { plain: './src/plain.ts', hooks: './src/index.ts', default: './dist/plain.js' };
  using workspace = withKit({ exports }, { ...index, 'src/plain.ts': '' });
  expect(faultsIn(workspace)).toEqual([]);
  workspace.write({
    'packages/store/tsconfig.json': { compilerOptions: { customConditions: ['hooks'] } },
  });
  expect(faultsIn(workspace)).toEqual(['no-react-in-data store/src/index.ts:1']);
});

test('a package whose source is not found is one fault, however often it is imported', () => {
  using workspace = withKit({ exports: './dist/bundle.js' }, { 'odd/place.ts': '' });
  workspace.write({ 'packages/store/src/more.ts': "import '@sample/kit';" });
  expect(faultsIn(workspace)).toEqual(['source-not-found kit/package.json:1']);
  workspace.write({ 'packages/kit/dist/bundle.js': '' });
  expect(faultsIn(workspace)).toEqual(['source-not-found kit/package.json:1']);
});

test.each([
  [{ exports: './dist/index.js' }, '@sample/kit/src/inner', 'no-unresolved'],
  [
    { exports: { '.': './dist/index.js', './*': './dist/*.js' } },
    '@sample/kit/iner',
    'no-unresolved',
  ],
  [{ exports: { './*': './src/*.ts', './inner': null } }, '@sample/kit/inner', 'no-unresolved'],
  [{ exports: { './*': './dist/*.js' } }, '@sample/kit/iner', 'no-unresolved'],
  [{ main: 'dist/index.js' }, '@sample/kit/src/inner', 'no-import-past-entry'],
  [{ main: 'dist/index.js' }, '@sample/kit/dist/inner.js', 'no-import-past-entry'],
  [{ main: 'dist/index.js' }, '../../kit/src/inner', 'no-relative-import-out-of-package'],
])('with %j, the deep import %s is %s, built or not', (fields, specifier, code) => {
  using workspace = withKit(fields, { 'src/index.ts': '', 'src/inner.ts': '' }, specifier);
  expect(faultsIn(workspace)).toEqual([`${code} store/src/index.ts:1`]);
  workspace.write({ 'packages/kit/dist/inner.js': '', 'packages/kit/dist/index.js': '' });
  expect(faultsIn(workspace)).toEqual([`${code} store/src/index.ts:1`]);
});

test.each<[string, object, object, string]>([
  [
    'a built style sheet',
    { exports: { './style.css': './dist/style.css' } },
    {},
    '@sample/kit/style.css',
  ],
  ['any file of a package with no entry', {}, { 'next.js': '' }, '@sample/kit/next.js'],
  [
    'a fixture that a pattern exports',
    { exports: { './*': './*.ts' } },
    { 'fixtures/a.ts': '' },
    '@sample/kit/fixtures/a',
  ],
])('%s may be imported', (_, fields, files, specifier) => {
  using workspace = withKit(fields, files, specifier);
  expect(faultsIn(workspace)).toEqual([]);
});

test('a package that builds another into itself is the only one that its users list', () => {
  using workspace = withKit(
    { exports: { './inner': './dist/inner/src/index.js' } },
    tsconfig({ outDir: 'dist', rootDir: '..' }),
    '@sample/kit/inner',
  );
  workspace.addPackage('inner', 'platform');
  expect(faultsIn(workspace).filter((each) => !each.startsWith('unused'))).toEqual([]);
  workspace.write({ 'packages/inner/src/index.ts': hook });
  expect(faultsIn(workspace)).toContain('no-react-in-data store/src/index.ts:1');
});

test('a library from the registry is not its namesake in the workspace', () => {
  using workspace = new ScratchWorkspace();
  workspace.addLibrary('@sample/cart');
  workspace.addPackage('cart', 'feature');
  workspace.addPackage('help', 'feature', [], { dependencies: { '@sample/cart': '^1' } });
  workspace.write({ 'packages/help/src/index.ts': "import '@sample/cart';" });
  expect(faultsIn(workspace)).toEqual([]);
});
