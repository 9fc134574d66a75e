import { describe, expect, test } from 'vitest';
import { ScratchWorkspace } from '../workspace/scratch-workspace.fixture.ts';
import { faultsIn, faultsInApp } from './import-faults.fixture.ts';

describe('in one app', () => {
  const folders = { feature: ['src/features/*'], 'design-system': ['src/components'] };

  test('features share a folder, and need no index file', () => {
    const files = {
      'src/main.ts': "import '@/features/a/page'; import '@/components/button'; import 'node:fs';",
      'src/features/a/page.ts': "import '@/components/button'; import 'node:path';",
      'src/components/index.ts': '',
      'src/components/button.tsx': '',
    };
    expect(faultsInApp(files, { folders })).toEqual([]);
    expect(faultsInApp({ ...files, 'src/features/a/index.ts': '' }, { folders })).toEqual([
      'no-import-past-index src/main.ts:1',
    ]);
    expect(
      faultsInApp(
        { ...files, 'src/components/index.ts': "import '@/features/b/page';" },
        { folders },
      ),
    ).toEqual(['no-design-system-to-feature src/components/index.ts:1']);
  });

  test("a role of the user's own imports what it is given, and is imported by those that list it", () => {
    const files = {
      'src/main.ts': "import '@/entities/user/model';",
      'src/features/a/page.ts': "import '@/entities/user/model';",
      'src/entities/user/model.ts': "import '@/components/button';\nimport '../team/model';",
      'src/entities/team/model.ts': '',
      'src/components/button.ts': '',
    };
    const faultsWith = (mayImport: object) =>
      faultsInApp(files, { folders: { ...folders, entity: ['src/entities/*'] }, mayImport });
    expect(faultsWith({ entity: ['design-system', 'entity'], feature: ['entity'] })).toEqual([]);
    expect(faultsWith({ entity: [] })).toEqual([
      'no-entity-to-design-system src/entities/user/model.ts:1',
      'no-entity-to-entity src/entities/user/model.ts:2',
      'no-feature-to-entity src/features/a/page.ts:1',
    ]);
    expect(() => faultsWith({ entity: ['shared'] })).toThrow('unknown role "shared"');
  });

  test("tests may use a folder of helpers that uses the tests' own module", () => {
    const files = {
      'src/features/b/page.test.ts': "import '@/testing/render';",
      'src/testing/render.ts': "import '@/features/b/page';",
    };
    expect(faultsInApp(files, { folders: { ...folders, tooling: ['src/testing'] } })).toEqual([]);
  });

  test.each([
    ["import type { A } from './a';", false],
    ["import { type A } from './a';", false],
    ["export type B = import('./a').A;", false],
    ["import { type A, a } from './a';", true],
    ["import type { A } from './a'; import './a';", true],
    ["void import('./a');", true],
  ])('with `allowTypeCycles`, a cycle through %s fails: %s', (code, fails) => {
    const files = { 'src/a.ts': "import './b';", 'src/b.ts': code };
    const cycle = ['no-file-cycle src/a.ts:1'];
    expect(faultsInApp(files)).toEqual(cycle);
    expect(faultsInApp(files, { allowTypeCycles: true })).toEqual(fails ? cycle : []);
  });

  test('`import { type A }` closes a cycle where the compiler keeps it', () => {
    const files = {
      'tsconfig.json': { compilerOptions: { verbatimModuleSyntax: true } },
      'src/a.ts': "import './b';",
      'src/b.ts': "import { type A } from './a';",
    };
    expect(faultsInApp(files, { allowTypeCycles: true })).toEqual(['no-file-cycle src/a.ts:1']);
  });

  test('`features/**` makes a module of each feature, and not of its folders', () => {
    const files = {
      'src/features/a/page.ts': "import './parts/one';\nimport '../b/page';",
      'src/features/a/parts/one.ts': '',
    };
    expect(faultsInApp(files, { folders: { feature: ['src/features/**'] } })).toEqual([
      'no-feature-to-feature src/features/a/page.ts:2',
    ]);
  });

  test('shipped code cannot go through what is not read: a fixture, or a project of its own', () => {
    const files = {
      'src/a.ts': "import './__fixtures__/any';\nimport '../kit/index';",
      'src/__fixtures__/any.ts': '',
      'kit/package.json': { dependencies: {} },
      'kit/index.ts': '',
    };
    expect(faultsInApp(files)).toEqual([
      'unlisted-package kit/package.json:1',
      'no-shipped-to-test src/a.ts:1',
    ]);
  });

  test('a chain of imports may be deeper than the call stack', () => {
    const chain = Array.from({ length: 12_000 }, (_, n) => [
      `src/${n}.ts`,
      `import './${(n + 1) % 12_000}.ts';`,
    ]);
    expect(faultsInApp(Object.fromEntries(chain))).toEqual(['no-file-cycle src/0.ts:1']);
  });

  test("shipped code may import a config file of the app's own, and not a tool's", () => {
    const files = {
      'auth.config.ts': '',
      'vite.config.ts': '',
      'src/a.ts': "import '../auth.config';\nimport '../vite.config';",
    };
    expect(faultsInApp(files)).toEqual(['no-shipped-to-test src/a.ts:2']);
  });

  test('a command may start the build, and source may not import it', () => {
    const code = "import '../dist/main.js';";
    expect(faultsInApp({ 'bin/run.js': code, 'src/a.ts': code })).toEqual([
      'no-built-output src/a.ts:1',
    ]);
  });
});

describe('a package that a tool uses', () => {
  function withTool(fields: object, files: object = {}, name = '@sample/style') {
    using workspace = new ScratchWorkspace();
    workspace.addPackage('style', 'tooling', [], { name });
    workspace.addPackage('a', 'data', [], {
      devDependencies: { [name]: 'workspace:*' },
      ...fields,
    });
    for (const [path, text] of Object.entries(files))
      workspace.write({ [`packages/a/${path}`]: text });
    return faultsIn(workspace);
  }

  test.each<[object, object?, string?]>([
    [{ prettier: '@sample/style' }],
    [{ scripts: { lint: 'lint --config=node_modules/@sample/style/rules.json' } }],
    [{}, { '.prettierrc': '"@sample/style"' }],
    [
      {},
      { '.eslintrc.cjs': "module.exports = { extends: ['@sample/base'] };" },
      '@sample/eslint-config-base',
    ],
    [{}, { 'src/a.vue': "<style>@import '@sample/style/a.css';</style>" }],
    [{ peerDependencies: { '@sample/style': '*' } }],
  ])('is not unused (%#)', (fields, files, name) => {
    expect(withTool(fields, files, name)).toEqual([]);
  });

  test('is unused if only its description names it', () => {
    expect(withTool({ description: 'With @sample/style' })).toEqual([
      'unused-dependency a/package.json:1',
    ]);
  });

  test('serves config files and tests if the root lists it, as do the files at the root', () => {
    using workspace = new ScratchWorkspace();
    workspace.addPackage('style', 'tooling');
    workspace.addPackage('kit', 'platform');
    workspace.addPackage('a', 'data');
    for (const name of ['style', 'kit'])
      workspace.link(`node_modules/@sample/${name}`, `packages/${name}`);
    workspace.write({
      'package.json': {
        devDependencies: { '@sample/style': 'workspace:*', '@sample/kit': 'workspace:*' },
      },
      'shared.ts': '',
      'packages/a/eslint.config.js':
        "import '@sample/style'; import '../../shared.ts'; import(name);",
      'packages/a/.lintrc.cjs': "require('@sample/style');",
      'packages/a/src/a.test.ts': "import '@sample/style';",
      'packages/a/src/index.ts': "import '@sample/kit';",
    });
    expect(faultsIn(workspace)).toEqual(['no-undeclared-package a/src/index.ts:1']);
  });
});

test('a test in a data package may hold JSX and render it, and shipped code may not', () => {
  using workspace = new ScratchWorkspace();
  workspace.addLibrary('react');
  workspace.addPackage('a', 'data');
  for (const file of ['x.test.tsx', '__tests__/x.tsx', 'x.stories.tsx', 'x.tsx'])
    workspace.write({ [`packages/a/src/${file}`]: "import 'react'; export default <b />;" });
  expect(faultsIn(workspace)).toEqual([
    'no-jsx-without-react a/src/x.tsx:1',
    'no-react-in-data a/src/x.tsx:1',
  ]);
});
