import { beforeAll, describe, expect, test } from 'vitest';
import { ScratchWorkspace } from '../workspace/scratch-workspace.fixture.ts';
import { brokenRules, depcruise } from './depcruise.fixture.ts';

function cleanWorkspace() {
  const workspace = new ScratchWorkspace();
  for (const name of ['react', 'react-dom', 'axios', 'react-free']) workspace.addLibrary(name);
  workspace.addLibrary('hooks', { peerDependencies: { react: '*' } });
  workspace.addLibrary('store', {
    peerDependencies: { react: '*' },
    peerDependenciesMeta: { react: { optional: true } },
  });
  workspace.addPackage('core', 'core');
  workspace.addPackage('state', 'platform', ['core']);
  workspace.addPackage('bare', 'platform', [], { exports: undefined, main: 'src/index.ts' });
  workspace.addPackage('built', 'platform', [], { exports: './dist/index.js' });
  workspace.addPackage('contract', 'contract', ['state']);
  workspace.addPackage('d-cart', 'data', ['state'], {
    devDependencies: { hooks: '*', store: '*' },
  });
  workspace.addPackage('f-cart', 'feature', ['d-cart', 'state', 'bare', 'built'], {
    imports: { '#cart': '@sample/d-cart' },
  });
  workspace.addPackage('f-cart+(2)', 'feature', ['f-cart']);
  workspace.write({
    'pnpm-workspace.yaml': 'packages: [packages/*, packages/d-cart/demo]',
    'packages/d-cart/demo/package.json': '{ "name": "demo", "mortise": { "role": "app" } }',
    'packages/d-cart/demo/main.tsx': "import 'react';",
    'packages/core/src/node.ts': "import 'node:fs';",
    'packages/state/src/index.ts': "import '@sample/core'; import 'axios';",
    'packages/state/src/react.ts': "import 'react';",
    'packages/bare/src/private.ts': '',
    'packages/d-cart/src/index.ts': "import '@sample/state'; import 'store'; import 'react-free';",
    'packages/f-cart/src/screen.css': '',
    'packages/f-cart/src/screen.tsx':
      "import '#cart'; import '@sample/state/react'; import '@sample/bare'; import './screen.css?inline';",
    'packages/f-cart+(2)/src/own.ts': "import './index.ts';",
  });
  return workspace;
}

test('a clean workspace passes', () => {
  using workspace = cleanWorkspace();
  const { status, stdout } = depcruise(workspace);
  expect(stdout).toMatch(/no dependency violations found \(\d\d modules/);
  expect(status).toBe(0);
});

test('a violation fails the run, naming the import and what to do instead', () => {
  using workspace = cleanWorkspace();
  workspace.write({ 'packages/f-cart+(2)/src/own.ts': "import '@sample/f-cart';" });
  const { status, stdout } = depcruise(workspace);
  expect(stdout).toContain(
    'no-feature-to-feature: packages/f-cart+(2)/src/own.ts → packages/f-cart/src/index.ts',
  );
  expect(stdout.replaceAll(/\s+/g, ' ')).toContain(
    'Share a data package, raise a navigation intent',
  );
  expect(status).toBe(1);
});

test('without a TypeScript compiler the run fails instead of skipping files', () => {
  using workspace = cleanWorkspace();
  workspace.write({
    'hide-typescript.js': `import { registerHooks } from 'node:module';
      registerHooks({ resolve: (name, context, next) => next(name.replace(/^typescript/, 'absent'), context) });`,
  });
  const { status, stderr } = depcruise(workspace, 'err-long', ['--import', './hide-typescript.js']);
  expect(stderr).toContain('no usable TypeScript compiler');
  expect(status).toBe(1);
});

describe('in a workspace full of violations', () => {
  const planted: [file: string, code: string, rule: string][] = [
    ['core/src/ui.ts', "import 'react';", 'no-react-in-core'],
    ['contract/src/ui.ts', "import type { Root } from 'react-dom';", 'no-react-in-contract'],
    ['d-cart/src/dynamic.ts', "import('react');", 'no-react-in-data'],
    ['d-cart/src/transitive.ts', "export * from '@sample/state/react';", 'no-react-in-data'],
    ['d-cart/src/library.ts', "import 'hooks';", 'no-react-in-data'],
    ['d-cart/src/ui.test.ts', "import 'react';", 'no-react-in-data'],
    ['d-cart/src/badge.tsx', 'export const badge = <b />;', 'no-jsx-without-react'],
    ['f-cart/src/fetch.ts', "import type { Axios } from 'axios';", 'no-axios-in-feature'],
    ['core/src/index.ts', "export * from './node.ts';", 'no-node-in-core-entry'],
    ['core-2/src/index.ts', "import 'fs/promises';", 'no-node-in-core-entry'],
    ['core-3/src/index.ts', "import('node:test');", 'no-node-in-core-entry'],
    ['core-4/src/index.ts', "process.getBuiltinModule('node:os');", 'no-node-in-core-entry'],
    ['f-cart/src/deep.ts', "import '@sample/d-cart/src/index.ts';", 'no-unresolved'],
    ['f-cart/src/typo.ts', "import './nowhere.ts';", 'no-unresolved'],
    ['f-cart/src/private.ts', "import '@sample/bare/src/private.ts';", 'no-import-past-entry'],
    ['f-cart/src/loose.ts', "import '../../../loose.ts';", 'no-relative-import-out-of-package'],
    ['f-cart/src/hoisted.ts', "import '@sample/core';", 'no-undeclared-package'],
    ['f-cart/src/ping.ts', "import type { Pong } from './pong.ts';", 'no-file-cycle'],
    ['a/src/next.ts', "import '@sample/b';", 'no-package-cycle:@sample/a:@sample/b'],
    [
      'b/src/next.ts',
      "import type { C } from '@sample/c';",
      'no-package-cycle:@sample/b:@sample/c',
    ],
    ['c/src/next.test.ts', "import '@sample/a';", 'no-package-cycle:@sample/c:@sample/a'],
  ];
  const needsBuild = 'f-cart/src/stale.ts';

  let unbuilt: Record<string, string[]>;
  let built: Record<string, string[]>;
  beforeAll(() => {
    using workspace = cleanWorkspace();
    for (const name of ['core-2', 'core-3', 'core-4']) workspace.addPackage(name, 'core');
    workspace.addPackage('a', 'platform', ['b', 'bare']);
    workspace.addPackage('b', 'platform', ['c']);
    workspace.addPackage('c', 'platform', ['a']);
    workspace.link('node_modules/@sample/core', 'packages/core');
    for (const [file, code] of planted) workspace.write({ [`packages/${file}`]: code });
    workspace.write({
      'loose.ts': '',
      'packages/a/src/off-the-cycle.ts': "import '@sample/bare';",
      'packages/f-cart/src/pong.ts': "import('./ping.ts');",
      [`packages/${needsBuild}`]: "import '@sample/built';",
    });
    unbuilt = brokenRules(workspace);
    for (const name of ['core', 'state', 'd-cart', 'built']) {
      workspace.write({ [`packages/${name}/dist/index.js`]: "import 'react'; import 'stale';" });
    }
    built = brokenRules(workspace);
  });

  test.each(planted)('%s (%s) breaks %s', (file, _, rule) => {
    expect(unbuilt[file]).toEqual([rule]);
  });

  test('no other file is blamed', () => {
    expect(Object.keys(unbuilt).toSorted()).toEqual(
      [...planted.map(([file]) => file), needsBuild].toSorted(),
    );
  });

  test('the same files fail once the packages are built', () => {
    expect(unbuilt[needsBuild]).toEqual(['no-unresolved']);
    expect(built).toEqual({ ...unbuilt, [needsBuild]: ['no-built-output'] });
  });
});
