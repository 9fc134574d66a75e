import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { check, mortise } from '../mortise.fixture.ts';
import { ScratchWorkspace } from '../workspace/scratch-workspace.fixture.ts';
import { entry, SampleProject } from './sample-project.fixture.ts';

describe('with aliases', () => {
  const folder = 'apps/web/src/modules/d-cart';
  const paths = { '@/*': ['./src/*'], basket: ['./src/modules/d-cart/index.ts'] };
  const aliased = (files = {}) =>
    new SampleProject({
      'apps/web/tsconfig.json': { compilerOptions: { paths } },
      [entry]: "import { cart } from '@/modules/d-cart';\n\nexport const modules = [cart];\n",
      [`${folder}/index.ts`]: "export { cart } from '@/modules/d-cart/parts/cart';",
      [`${folder}/parts/cart.ts`]:
        "import '@/modules/d-cart/look.css?inline';\nexport const cart = 1;",
      [`${folder}/look.css`]: '',
      ...files,
    });
  const pathsOf = (project) =>
    Object.keys(JSON.parse(project.read('apps/web/tsconfig.json')).compilerOptions.paths);

  test('extract rewrites them, and drops one that only led to the module', async () => {
    using project = aliased({
      'apps/web/src/view.vue': "<script>import { cart } from 'basket';</script>",
    });
    await project.extract('d-cart');
    expect(project.read(entry)).toContain("from '@sample/d-cart'");
    expect(project.read('apps/web/src/view.vue')).toContain("from '@sample/d-cart'");
    expect(project.read('packages/data/d-cart/src/index.ts')).toContain("from './parts/cart'");
    expect(project.read('packages/data/d-cart/src/parts/cart.ts')).toContain(
      "'../look.css?inline'",
    );
    expect(pathsOf(project)).toEqual(['@/*']);
  });

  test.each([
    [
      { [`${folder}/up.ts`]: "import '@/a';", 'apps/web/src/a.ts': '' },
      'imports @/a, which stays in the app',
    ],
    [
      { 'apps/web/src/a.ts': "import '@/modules/d-cart/parts/cart';" },
      "Import it from the module's index",
    ],
    [
      { 'apps/web/src/a.ts': "import.meta.glob('./modules/*/index.ts');" },
      'a.ts:1 finds its files by a pattern',
    ],
    [
      { [`${folder}/a.ts`]: 'import(`@/modules/d-cart/parts/${name}.ts`);' },
      'a.ts:1 finds its files by a pattern',
    ],
    [
      { 'apps/web/src/a.js': "import 'basket';\n/** @type {import('basket').Cart} */" },
      'a.js:2 names basket',
    ],
  ])('extract refuses what would break (%#)', async (files, reason) => {
    using project = aliased(files);
    const before = project.snapshot();
    await expect(project.extract('d-cart')).rejects.toThrow(reason);
    expect(project.snapshot()).toEqual(before);
  });

  test('remove finds a user through one, and unwires the module once there is none', async () => {
    using project = aliased({ 'apps/web/src/a.ts': "import 'basket';" });
    await expect(project.remove('d-cart', { force: true })).rejects.toThrow(
      'src/a.ts:1 imports it',
    );
    project.write({ 'apps/web/src/a.ts': '' });
    await project.remove('d-cart', { force: true });
    expect(project.read(entry)).not.toContain('cart');
    expect(pathsOf(project)).toEqual(['@/*']);
  });
});

test.each([
  [{ packageManager: 'yarn@1.22.22' }, {}, 'yarn install --non-interactive', '*'],
  [{}, { 'yarn.lock': '', '.yarnrc.yml': '' }, 'yarn install --no-immutable', 'workspace:*'],
  [
    { packageManager: 'pnpm@10.0.0' },
    {},
    'pnpm install --prefer-offline --config.confirmModulesPurge=false --no-frozen-lockfile',
    'workspace:*',
  ],
  [{}, { 'bun.lock': '' }, 'bun install', 'workspace:*'],
])('a workspace with %j %j installs with `%s`', async (fields, files, command, range) => {
  using project = new SampleProject({
    ...files,
    'package.json': { workspaces: ['apps/*', 'packages/*'], ...fields },
    'apps/web/src/modules/d-cart/index.ts': '',
    'apps/web/src/a.ts': "import './modules/d-cart';",
  });
  project.delete('pnpm-workspace.yaml');
  const commands: string[] = [];
  project.run = async (_, words) => void commands.push(words.join(' '));
  await project.extract('d-cart');
  expect(commands).toEqual([command]);
  const { version } = JSON.parse(project.read('packages/d-cart/package.json'));
  expect(version).toBe(command.startsWith('pnpm') ? undefined : '0.0.0');
  expect(JSON.parse(project.read('apps/web/package.json')).dependencies['@sample/d-cart']).toBe(
    range,
  );
});

test('a lone app is told what a package needs, and then extracts one with npm', () => {
  const manifest = { name: 'site', version: '1.0.0', mortise: { role: 'app' } };
  using app = ScratchWorkspace.loneApp({
    'package.json': manifest,
    'src/main.ts': "import './modules/d-cart/index.ts';",
    'src/modules/d-cart/index.ts': '',
  });
  expect(mortise(app.root, ['extract', 'cart']).stderr).toMatch(
    /not in a workspace.*`workspaces`/s,
  );

  app.write({ 'package.json': { ...manifest, workspaces: ['packages/*'] } });
  expect(mortise(app.root, ['extract', 'cart'], { npm_config_offline: 'true' })).toMatchObject({
    status: 0,
    stderr: '',
  });
  expect(existsSync(join(app.root, 'node_modules/d-cart/src/index.ts'))).toBe(true);
  expect(check(app)).toMatchObject({ status: 0, places: [] });
});
