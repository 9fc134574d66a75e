import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { faultsIn } from '../check/import-faults.fixture.ts';
import { findRoot } from './find-root.ts';
import { ScratchWorkspace } from './scratch-workspace.fixture.ts';

test.each([
  ['npm or bun', { 'package.json': { workspaces: ['./packages/*', '!packages/old'] } }],
  ['yarn', { 'package.json': { workspaces: { packages: ['packages/a', 'packages/b'] } } }],
  ['pnpm', { 'pnpm-workspace.yaml': "packages: ['packages/**', '!**/old/**']" }],
])('a workspace of %s is checked, from any folder', (_, files) => {
  using workspace = ScratchWorkspace.loneApp(files);
  workspace.addPackage('a', 'feature', [], { dependencies: { '@sample/b': '*' } });
  workspace.addPackage('b', 'feature');
  workspace.addPackage('old', undefined);
  workspace.link('node_modules/@sample/b', 'packages/b');
  workspace.write({ 'packages/a/src/index.ts': "import '@sample/b';", 'packages/a/yarn.lock': '' });

  expect(findRoot(join(workspace.root, 'packages/a/src'))).toBe(realpathSync(workspace.root));
  expect(faultsIn(workspace)).toEqual(['no-feature-to-feature a/src/index.ts:1']);
});

test.each([
  {},
  { 'pnpm-workspace.yaml': 'allowBuilds: {}' },
  { 'pnpm-workspace.yaml': '' },
  { 'pnpm-workspace.yaml': 'packages: [.]' },
])('an app with %j around it is checked alone', (files) => {
  using app = ScratchWorkspace.loneApp({
    ...files,
    'src/main.ts': "import 'fs';\nimport './gone';",
  });
  expect(findRoot(join(app.root, 'src'))).toBe(realpathSync(app.root));
  expect(faultsIn(app)).toEqual(['no-unresolved src/main.ts:2']);
});

test('an app with its own lockfile stands alone, in a workspace that does not list it', () => {
  using workspace = new ScratchWorkspace();
  workspace.write({
    'site/package.json': {},
    'site/package-lock.json': {},
    'site/src/package.json': {},
  });
  expect(findRoot(join(workspace.root, 'site/src'))).toBe(
    realpathSync(join(workspace.root, 'site')),
  );
});

test('the root of a workspace is checked once it has a role', () => {
  using workspace = new ScratchWorkspace();
  workspace.addPackage('kit', 'platform');
  workspace.write({
    'src/main.ts': "import './gone';",
    'packages/kit/src/index.ts': "import 'path';",
  });
  expect(faultsIn(workspace, { roles: { platform: ['**'] } })).toEqual([]);
  expect(faultsIn(workspace, { roles: { app: ['.'] } })).toEqual(['no-unresolved src/main.ts:1']);
});
