import { realpathSync } from 'node:fs';
import { expect, test } from 'vitest';
import { faultsIn, open } from '../check/import-faults.fixture.ts';
import { ScratchWorkspace } from '../workspace/scratch-workspace.fixture.ts';
import { proposeOptions } from './propose-options.ts';

function propose(workspace: ScratchWorkspace) {
  const options = proposeOptions(realpathSync(workspace.root));
  const roles = open(workspace, options).packages.map(({ folder, role }) => [folder, role]);
  return { options, roles: Object.fromEntries(roles), faults: faultsIn(workspace, options) };
}

test('packages get their roles from their place and name, unless their imports say otherwise', () => {
  using workspace = ScratchWorkspace.loneApp({ 'package.json': { workspaces: ['*/*'] } });
  workspace.addLibrary('react');
  const uses = {
    'apps/web': ['features/cart', 'features/help', 'packages/api', 'packages/own'],
    'features/cart': ['features/help', 'packages/ui', 'packages/db'],
    'features/help': [],
    'packages/ui': ['tooling/words'],
    'packages/db': [],
    'packages/api': ['react'],
    'packages/own': [],
    'tooling/lint': [],
    'tooling/words': [],
  };
  for (const [folder, used] of Object.entries(uses)) {
    const nameOf = (each: string) => (each.includes('/') ? `@${each}` : each);
    workspace.write({
      [`${folder}/package.json`]: {
        name: nameOf(folder),
        main: 'index.ts',
        dependencies: Object.fromEntries(used.map((each) => [nameOf(each), '*'])),
        mortise: folder === 'packages/own' ? { role: 'contract' } : undefined,
      },
      [`${folder}/index.ts`]: used.map((each) => `import '${nameOf(each)}';`).join('\n'),
    });
    workspace.link(`node_modules/@${folder}`, folder);
  }

  const { roles, faults } = propose(workspace);
  expect(roles).toEqual({
    'apps/web': 'app',
    'features/cart': 'feature',
    'features/help': 'feature',
    'packages/ui': 'design-system',
    'packages/db': 'data',
    'packages/api': 'platform',
    'packages/own': 'contract',
    'tooling/lint': 'tooling',
    'tooling/words': 'platform',
  });
  expect(faults).toEqual(['no-feature-to-feature features/cart/index.ts:1']);
});

test('the folders that features need are shared, and those that put features together stay in the app', () => {
  using app = ScratchWorkspace.loneApp({
    'src/pages/home.ts': "import '../features/cart/page';",
    'src/features/cart/page.ts': "import '../../(state)/store'; import '../shared/list';",
    'src/features/shared/list.ts': '',
    'src/(state)/store.ts': "import '../components/toast';",
    'src/components/toast.ts': '',
    'src/utils/go.ts': "import '../pages/home';",
    'src/testing/render.ts': "import '../pages/home';",
    'mock-server.ts': "import './src/testing/render';",
  });
  expect(propose(app)).toMatchObject({ faults: [] });
  expect(propose(app).roles).toEqual({
    '.': 'app',
    'src/features/cart': 'feature',
    'src/features/shared': 'platform',
    'src/(state)': 'platform',
    'src/components': 'platform',
    'src/testing': 'tooling',
  });
});

test("one app's folders are not forced on another", () => {
  using workspace = ScratchWorkspace.loneApp({
    'package.json': { workspaces: ['apps/*'] },
    'apps/web/package.json': {},
    'apps/web/src/features/a/page.ts': "import '../../components/button';",
    'apps/web/src/components/button.ts': '',
    'apps/docs/package.json': {},
    'apps/docs/src/main.ts': '',
    'apps/docs/src/components/button.ts': "import '../main';",
  });
  expect(propose(workspace)).toMatchObject({
    faults: [],
    options: { folders: { 'design-system': ['/apps/web/src/components'] } },
  });
});

test('`allowTypeCycles` is proposed only if it lets a cycle pass', () => {
  using app = ScratchWorkspace.loneApp({
    'src/a.ts': "import './b';",
    'src/b.ts': "import './a';",
  });
  expect(propose(app).options.allowTypeCycles).toBeUndefined();
  app.write({ 'src/b.ts': "import type { A } from './a';" });
  expect(propose(app).options.allowTypeCycles).toBe(true);
});

test("Nx's projects are packages, which reach each other by the root's aliases", () => {
  const libs = ['libs/feature-cart', 'libs/feature-list', 'libs/shared/ui'];
  const paths = Object.fromEntries(libs.map((lib) => [`@${lib}`, [`./${lib}/src/index.ts`]]));
  using workspace = ScratchWorkspace.loneApp({
    'nx.json': {},
    'eslint.config.js': '',
    'tsconfig.json': { compilerOptions: { baseUrl: '.', paths } },
    'apps/shop/project.json': { name: 'shop' },
    'apps/shop/src/main.ts': "import '@libs/feature-cart';\nimport 'libs/feature-list/src/inner';",
    'libs/feature-list/src/inner.ts': '',
    'libs/shared/ui/package.json': { name: 'ui', dependencies: {} },
  });
  for (const lib of libs) {
    workspace.write({
      [`${lib}/project.json`]: {},
      [`${lib}/eslint.config.js`]: `import '${lib.replaceAll(/[^/]+/g, '..')}/eslint.config.js';`,
      [`${lib}/src/index.ts`]: '',
    });
  }
  workspace.write({
    'libs/feature-cart/src/index.ts': "import '@libs/shared/ui';\nimport '@libs/feature-list';",
  });

  const { roles, faults } = propose(workspace);
  expect(roles).toMatchObject({ 'apps/shop': 'app', 'libs/shared/ui': 'design-system' });
  expect(faults).toEqual([
    'no-import-past-entry apps/shop/src/main.ts:2',
    'no-feature-to-feature libs/feature-cart/src/index.ts:2',
  ]);
});
