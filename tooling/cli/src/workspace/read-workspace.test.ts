import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readWorkspace } from './read-workspace.ts';
import { ScratchWorkspace } from './scratch-workspace.fixture.ts';

test('globs are read as pnpm reads them, and the root needs no role', () => {
  using workspace = new ScratchWorkspace();
  workspace.addPackage('a', 'data', ['b']);
  workspace.addPackage('b', 'core');
  workspace.addPackage('left-out', undefined);
  workspace.write({
    'pnpm-workspace.yaml': "packages: ['.', './packages/**/', '!./packages/left-out']",
  });

  expect(readWorkspace(workspace.root)).toMatchObject([
    { name: '@sample/a', folder: 'packages/a', role: 'data', dependencies: ['@sample/b'] },
    { name: '@sample/b', folder: 'packages/b', role: 'core', dependencies: [] },
  ]);
});

test('one error names every package with no role or an unknown one', () => {
  using workspace = new ScratchWorkspace();
  workspace.addPackage('a', undefined);
  workspace.addPackage('b', 'Feature');

  expect(() => readWorkspace(workspace.root)).toThrow(
    /a\/package.json declares no role.*b\/package.json declares the unknown role "Feature".*one of: core, /s,
  );
});

test('a byte-order mark and other line endings make no difference', () => {
  using workspace = new ScratchWorkspace();
  workspace.write({
    'pnpm-workspace.yaml': '\uFEFFpackages:\r  - packages/*\r',
    'packages/a/package.json': '\uFEFF{\r\n"name": "a", "mortise": { "role": "app" } }\r\n',
  });

  expect(readWorkspace(workspace.root)).toMatchObject([{ name: 'a', role: 'app' }]);
});

test.each([
  ['packages/a/package.json', '{ "name": ', /a.package.json: .*JSON/],
  ['packages/a/package.json', '{ "mortise": "feature" }', /a.package.json: .*mortise/s],
  [
    'packages/a/package.json',
    Buffer.from('\uFEFF{}', 'utf16le'),
    /a.package.json: .*Save it as UTF-8/,
  ],
  ['pnpm-workspace.yaml', 'packages: [', /pnpm-workspace.yaml: .*line 1/],
  ['pnpm-workspace.yaml', 'packages: all', /pnpm-workspace.yaml: .*packages/s],
  ['pnpm-workspace.yaml', 'packages: [pakages/*]', /match no package/],
])('a bad %s is an error that gives the cause (%#)', (path, content, message) => {
  using workspace = new ScratchWorkspace();
  workspace.addPackage('a', 'app');
  workspace.write({ [path]: content });

  expect(() => readWorkspace(workspace.root)).toThrow(message);
});

test('a folder that is not a workspace root is an error', () => {
  using workspace = new ScratchWorkspace();
  workspace.addPackage('a', 'app');
  expect(() => readWorkspace(join(workspace.root, 'packages'))).toThrow('Run from the root');
});
