import { expect, test } from 'vitest';
import { faultsIn, faultsInApp } from '../check/import-faults.fixture.ts';
import { ScratchWorkspace } from '../workspace/scratch-workspace.fixture.ts';

const a = 'src/features/a/page.ts';
const crossing = [`no-feature-to-feature ${a}:1`];
const paths = { '~/*': ['./src/*'] };

test('each app has its own `@/`, through which features and cycles are seen', () => {
  using workspace = new ScratchWorkspace();
  for (const app of ['admin', 'web']) {
    workspace.addPackage(app, 'app');
    workspace.write({
      [`packages/${app}/tsconfig.json`]: { compilerOptions: { paths: { '@/*': ['./src/*'] } } },
      [`packages/${app}/src/index.ts`]: `import '@/features/a'; import '@/only-in-${app}';`,
      [`packages/${app}/src/only-in-${app}.ts`]: '',
      [`packages/${app}/src/features/a/index.ts`]: '',
      [`packages/${app}/src/features/b/index.ts`]: '',
    });
  }
  const options = { folders: { feature: ['src/features/*'] } };
  expect(faultsIn(workspace, options)).toEqual([]);

  workspace.write({
    'packages/web/src/features/a/index.ts': "import '@/features/b';",
    'packages/admin/src/only-in-admin.ts': "import '@/index';\nimport '@/only-in-web';",
  });
  expect(faultsIn(workspace, options)).toEqual([
    'no-file-cycle admin/src/index.ts:1',
    'no-unresolved admin/src/only-in-admin.ts:2',
    'no-feature-to-feature web/src/features/a/index.ts:1',
  ]);
});

test.each<[string, object, string]>([
  ['`baseUrl`', { 'tsconfig.json': { compilerOptions: { baseUrl: 'src' } } }, 'features/b/page'],
  [
    'a path that is not a pattern',
    { 'tsconfig.json': { compilerOptions: { paths: { b: ['./src/features/b/page.ts'] } } } },
    'b',
  ],
  [
    'the second of two paths',
    { 'tsconfig.json': { compilerOptions: { paths: { '*': ['./none/*', './src/*'] } } } },
    'features/b/page',
  ],
  [
    'a name that Node has too',
    { 'tsconfig.json': { compilerOptions: { paths: { util: ['./src/features/b/page'] } } } },
    'util',
  ],
  [
    '`rootDirs`',
    {
      'tsconfig.json': { compilerOptions: { rootDirs: ['src/features/a', 'src/features/b'] } },
      'src/features/b/more.ts': '',
    },
    './more',
  ],
  [
    '`moduleSuffixes`',
    {
      'tsconfig.json': { compilerOptions: { paths, moduleSuffixes: ['.tv', ''] } },
      'src/features/b/more.tv.ts': '',
    },
    '~/features/b/more',
  ],
  [
    '`extends`',
    {
      'tsconfig.json': { extends: ['./conf/base.json'] },
      'conf/base.json': { compilerOptions: { paths: { '~/*': ['../src/*'] } } },
    },
    '~/features/b/page.js',
  ],
  [
    '`${configDir}` in a library',
    {
      'tsconfig.json': { extends: 'base/it.json' },
      'node_modules/base/it.json': {
        compilerOptions: { paths: { '~/*': ['${configDir}/src/*'] } },
      },
    },
    '~/features/b/page',
  ],
  [
    '`references`',
    {
      'tsconfig.json': { files: [], references: [{ path: './tsconfig.app.json' }] },
      'tsconfig.app.json': { compilerOptions: { paths }, include: ['src'] },
    },
    '~/features/b/page',
  ],
  [
    'a base that is not generated yet',
    { 'tsconfig.json': { extends: './.made/tsconfig.json', compilerOptions: { paths } } },
    '~/features/b/page',
  ],
  [
    'comments and a byte-order mark',
    {
      'tsconfig.json':
        '\uFEFF{ // one\r\n"compilerOptions": { "paths": { "~/*": ["./src/*"], } } }',
    },
    '~/features/b/page?raw',
  ],
  [
    'the `imports` of package.json',
    { 'package.json': { imports: { '#*': './src/*.ts' } } },
    '#features/b/page',
  ],
  ['a leading slash', {}, '/src/features/b/page.ts'],
  ["Nuxt's alias", { 'package.json': { dependencies: { nuxt: '*' } } }, '~~/src/features/b/page'],
])('an import that %s redirects is judged where it leads', (_, files, specifier) => {
  expect(faultsInApp({ ...files, [a]: `import '${specifier}';` })).toEqual(crossing);
});

test('a tsconfig that does not load is a fault, at its line', () => {
  expect(
    faultsInApp({ 'tsconfig.json': '{\n"compilerOptions": {\n,,', [a]: "import '../b/page';" }),
  ).toEqual([...crossing, 'unread-file tsconfig.json:3']);
});

test('an alias may lead to what another package makes public, and not past it', () => {
  using workspace = new ScratchWorkspace();
  const exports = { '.': './dist/index.js', './parts/*': './dist/parts/*.js' };
  workspace.addPackage('ui', 'design-system', [], { exports });
  workspace.addPackage('web', 'app');
  workspace.write({
    'packages/ui/src/parts/button.ts': '',
    'packages/ui/src/inner.ts': '',
    'packages/web/tsconfig.json': { compilerOptions: { paths: { '@ui/*': ['../ui/src/*'] } } },
    'packages/web/src/index.ts':
      "import '@ui/index';\nimport '@ui/parts/button';\nimport '@ui/inner';",
  });
  expect(faultsIn(workspace)).toEqual(['no-import-past-entry web/src/index.ts:3']);
});
