import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { check, mortise, preset } from '../mortise.fixture.ts';
import { ScratchWorkspace } from '../workspace/scratch-workspace.fixture.ts';

describe('in a workspace that uses nothing else of Mortise', () => {
  let unbuilt: ReturnType<typeof check>;
  let built: ReturnType<typeof check>;
  beforeAll(() => {
    using workspace = new ScratchWorkspace();
    workspace.addPackage('f-a', undefined, ['f-b']);
    workspace.addPackage('f-b', undefined, ['lib-idle', 'lib-config', 'lib-ui', 'lib-peer']);
    for (const name of ['lib-idle', 'lib-config', 'lib-peer'])
      workspace.addPackage(name, undefined);
    workspace.addPackage('lib-ui', undefined, ['lib-peer'], {
      peerDependencies: { '@sample/lib-peer': '*' },
    });
    workspace.addPackage('lib-x', undefined, ['lib-y']);
    workspace.addPackage('lib-y', undefined, ['lib-z']);
    workspace.addPackage('lib-z', undefined);
    workspace.write({
      '.dependency-cruiser.js': `${preset}
        const rules = defineBoundaries({ roles: { feature: ['packages/f-*'], platform: ['packages/*'] } });
        const own = { name: 'no-fs', severity: 'error', comment: 'Use storage.', from: {}, to: { path: 'fs$' } };
        export default { ...rules, forbidden: [...rules.forbidden, own] };`,
      'packages/f-a/src/a-type.ts': "// one\nimport type { B } from '@sample/f-b';",
      'packages/f-a/src/b-dynamic.ts': "\n\nvoid import('@sample/f-b');",
      'packages/f-a/src/c-again.ts': "\r\nexport * from '@sample/f-b';",
      'packages/f-a/src/d-relative.ts': "import '../../lib-idle/src/index.ts';",
      'packages/f-a/src/e.test.ts': "import '@sample/f-b';",
      'packages/f-a/src/f-typo.ts': "import './nowhere.ts';",
      'packages/f-a/src/g-computed.ts':
        'import(`./index.ts`);\nimport(`${name}.ts`);\nrequire(name);',
      'packages/f-a/src/h-broken.ts': '\nconst = ;',
      'packages/f-a/src/i-component.vue': "<script>import '@sample/f-b';</script>",
      'packages/f-a/src/j-undeclared.ts': "import '@sample/lib-ui';",
      'packages/f-a/src/k-own-rule.ts': "\nimport 'node:fs';",
      'packages/f-a/src/l-wide.ts': Buffer.from("\uFEFFimport '@sample/f-b';", 'utf16le'),
      'packages/f-b/tsconfig.json': '{ "extends": "@sample/lib-config/base.json" }',
      'packages/f-b/src/index.ts': "import '@sample/lib-ui'; // import '@sample/lib-idle';",
      'packages/lib-ui/src/index.ts': "import '@sample/lib-peer';",
      'packages/lib-x/src/next.ts': "\nimport '@sample/lib-y';",
      'packages/lib-y/src/next.ts': "import type { Z } from '@sample/lib-z';",
      'packages/lib-z/src/next.ts': "import '../../lib-x/src/index.ts';",
    });
    unbuilt = check(workspace);
    for (const name of ['f-b', 'lib-ui'])
      workspace.write({ [`packages/${name}/dist/index.js`]: "import(stale); import 'gone';" });
    built = check(workspace);
  });

  test('every kind of import counts, and what cannot be read fails', () => {
    expect(unbuilt.places).toEqual([
      'no-feature-to-feature f-a/src/a-type.ts:2',
      'no-feature-to-feature f-a/src/b-dynamic.ts:3',
      'no-feature-to-feature f-a/src/c-again.ts:2',
      'no-relative-import-out-of-package f-a/src/d-relative.ts:1',
      'no-feature-to-feature f-a/src/e.test.ts:1',
      'no-unresolved f-a/src/f-typo.ts:1',
      'computed-import f-a/src/g-computed.ts:2',
      'computed-import f-a/src/g-computed.ts:3',
      'unread-file f-a/src/h-broken.ts:2',
      'no-feature-to-feature f-a/src/i-component.vue:1',
      'no-undeclared-package f-a/src/j-undeclared.ts:1',
      'no-fs f-a/src/k-own-rule.ts:2',
      'unread-file f-a/src/l-wide.ts:1',
      'unused-dependency f-b/package.json:1',
      'package-cycle lib-x/src/next.ts:2',
      'no-relative-import-out-of-package lib-z/src/next.ts:1',
    ]);
  });

  test('a package cycle with no file cycle shows the import behind each hop', () => {
    expect(
      unbuilt.faults.find(({ code }) => code === 'package-cycle')?.message.split('\n'),
    ).toEqual([
      'These packages need each other: @sample/lib-x → @sample/lib-y → @sample/lib-z → @sample/lib-x.',
      '  packages/lib-x/src/next.ts:2 imports @sample/lib-y',
      '  packages/lib-y/src/next.ts:1 imports @sample/lib-z',
      '  packages/lib-z/src/next.ts:1 imports ../../lib-x/src/index.ts',
    ]);
  });

  test('a dependency is used by an import, a config file or a peer, and not by a comment', () => {
    const unused = unbuilt.faults.filter(({ code }) => code === 'unused-dependency');
    expect(unused.map(({ message }) => message)).toEqual([
      expect.stringContaining('@sample/lib-idle'),
    ]);
  });

  test('the verdict is the same once the packages are built', () => {
    expect(built).toEqual(unbuilt);
  });
});

test('the exit code is 0 or 1, even for 256 faults, from any folder', () => {
  using workspace = new ScratchWorkspace();
  workspace.addPackage('a', 'data');
  const inside = join(workspace.root, 'packages/a');
  expect(mortise(inside, ['check'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('No faults'),
  });

  const imports = Array.from({ length: 256 }, (_, index) => `import './absent-${index}.ts';`);
  workspace.write({ 'packages/a/src/index.ts': imports.join('\n') });
  expect(mortise(inside, ['check'])).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('256 faults'),
  });
});

test('in GitHub Actions each fault is an annotation, and no name can start another', () => {
  using workspace = new ScratchWorkspace();
  workspace.addPackage('a', 'data');
  workspace.write({ 'packages/a/src/a,b%.ts': String.raw`import './x\n::notice::100%';` });
  const { stdout } = mortise(workspace.root, ['check'], { GITHUB_ACTIONS: 'true' });
  expect(stdout.split('\n').filter((line) => line.trimStart().startsWith('::'))).toEqual([
    expect.stringContaining(
      '::error file=packages/a/src/a%2Cb%25.ts,line=1,title=no-unresolved::This file imports ./x%0A::notice::100%25.%0A',
    ),
  ]);
});

describe.each([
  ['typescript', /^dependency-cruiser has no usable TypeScript compiler.*\n$/],
  ['dependency-cruiser', /^The configuration has rules of your own.*\nInstall dependency-cruiser/],
])('without %s', (tool, message) => {
  function checkWithout(change: string) {
    using workspace = new ScratchWorkspace();
    workspace.addPackage('a', 'data');
    workspace.write({
      'packages/a/src/index.ts': "import './gone.ts';",
      '.dependency-cruiser.js': `import { defineBoundaries } from '@mortise/cli';
        const rules = defineBoundaries(); ${change}; export default rules;`,
      'hide.js': `import { registerHooks } from 'node:module';
        registerHooks({ resolve: (name, context, next) => next(name.replace(/^${tool}/, 'absent'), context) });`,
    });
    return mortise(workspace.root, ['check'], { NODE_OPTIONS: '--import ./hide.js' });
  }

  test('the rules of the preset are applied, changed or not', () => {
    const toWarnings = "for (const rule of rules.forbidden) rule.severity = 'warn'";
    expect(checkWithout(toWarnings)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('warning no-unresolved packages/a/src/index.ts:1'),
    });
  });

  test("a rule of the user's own stops the check instead of passing", () => {
    const own = "rules.forbidden.push({ name: 'own', from: {}, to: { path: 'x' } })";
    expect(checkWithout(own)).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
  });
});

test('it says what it left out, and refuses to pass when that is everything', () => {
  using app = ScratchWorkspace.loneApp({
    '.dependency-cruiser.js': `${preset} export default defineBoundaries({ folders: { feature: ['src/feature/*'] } });`,
    'site/package.json': { dependencies: {} },
    'site/main.ts': '',
  });
  expect(mortise(app.root, ['check'])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/no source to check.*: site\./),
  });
  app.write({ 'src/features/a/page.ts': '' });
  expect(mortise(app.root, ['check']).stdout).toMatch(
    /src\/feature\/\*, in `folders`, matches no.*Not checked.*: site\./s,
  );
});
