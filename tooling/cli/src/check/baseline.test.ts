import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { check, mortise } from '../mortise.fixture.ts';
import { ScratchWorkspace } from '../workspace/scratch-workspace.fixture.ts';

const file = 'mortise-baseline.json';
const entry = (subject: string) => ({
  code: 'computed-import',
  file: 'packages/a/src/index.ts',
  subject,
});
const saved = ({ root }: ScratchWorkspace) => JSON.parse(readFileSync(join(root, file), 'utf8'));

test('a baseline excuses old faults wherever their lines move, and can only shrink', () => {
  using workspace = new ScratchWorkspace();
  workspace.addPackage('a', 'data');
  const edit = (code: string) => workspace.write({ 'packages/a/src/index.ts': code });

  edit('import(a);\nimport(b);');
  expect(check(workspace, '--update-baseline').status).toBe(0);
  expect(saved(workspace)).toEqual({
    version: 1,
    faults: [entry('import(a)'), entry('import(b)')],
  });

  edit('\n\nimport(b);\n\nimport(a);');
  expect(check(workspace)).toMatchObject({ status: 0, places: [] });

  edit('import(a);');
  expect(check(workspace)).toMatchObject({ status: 1, places: [`stale-baseline ${file}:10`] });

  edit('import(a);\nimport(a);\nimport(c);');
  expect(check(workspace, '--update-baseline')).toMatchObject({
    status: 1,
    places: ['computed-import a/src/index.ts:2', 'computed-import a/src/index.ts:3'],
  });
  expect(saved(workspace).faults).toEqual([entry('import(a)')]);
});

test.each([
  ['app-not-loaded', 'an app that does not load', 'app', 'export {};'],
  ['unread-file', 'a file that does not parse', 'data', 'export {'],
])('%s, for %s, is not excused, and costs the baseline no entry', (code, _, role, text) => {
  using workspace = new ScratchWorkspace();
  const settings = { role, entry: role === 'app' ? 'src/index.ts' : undefined };
  workspace.addPackage('a', role, [], { mortise: settings });
  const faults = [
    { ...entry('x'), code: 'missing-provider' },
    { ...entry(''), code },
  ];
  workspace.write({
    [file]: JSON.stringify({ version: 1, faults }),
    'packages/a/src/index.ts': text,
  });
  expect(check(workspace, '--update-baseline').places).toEqual([`${code} a/src/index.ts:1`]);
  expect(saved(workspace)).toEqual({ version: 1, faults });
});

test.each([
  ['{ "version": 2, "faults": [] }', 'reads version 1 only'],
  ['{ "version": 1, ', 'JSON'],
  ['{ "version": 1, "faults": [], "note": "größe" }', 'Save it as UTF-8'],
])('the baseline %s is refused and left as it is', (text, reason) => {
  using workspace = new ScratchWorkspace();
  workspace.addPackage('a', 'data');
  workspace.write({ [file]: Buffer.from(text, 'latin1') });
  const { status, stderr } = mortise(workspace.root, ['check', '--update-baseline']);
  expect(stderr).toMatch(new RegExp(`${file}.*${reason}`, 's'));
  expect(status).toBe(1);
  expect(readFileSync(join(workspace.root, file), 'latin1')).toBe(text);
});

test('a version that is not the number 1 is named as such', () => {
  using workspace = new ScratchWorkspace();
  workspace.addPackage('a', 'data');
  workspace.write({ [file]: { version: '1', faults: [] } });
  const { stderr } = mortise(workspace.root, ['check']);
  expect(stderr).toContain('must be the number 1, but it is the text "1"');
  expect(stderr).not.toContain('update');
});

test('a baseline that is not written says why', () => {
  using workspace = new ScratchWorkspace();
  workspace.addPackage('a', 'data');
  workspace.write({ 'packages/a/src/index.ts': 'export {' });
  expect(mortise(workspace.root, ['check', '--update-baseline']).stdout).toContain(
    `${file} was not written, because unread-file in packages/a/src/index.ts`,
  );
  expect(existsSync(join(workspace.root, file))).toBe(false);
});

test('--extend-baseline takes new faults in, and drops the stale entries', () => {
  using workspace = new ScratchWorkspace();
  workspace.addPackage('a', 'data');
  workspace.write({
    'packages/a/src/index.ts': 'import(a);\nimport(c);',
    [file]: { version: 1, faults: [entry('import(a)'), entry('import(b)')] },
  });
  expect(mortise(workspace.root, ['check', '--extend-baseline'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('1 added, 1 dropped'),
  });
  expect(saved(workspace).faults).toEqual([entry('import(a)'), entry('import(c)')]);
});

test('an entry names a cycle by any import on it, and excuses no second cycle', () => {
  using app = ScratchWorkspace.loneApp({
    'a.ts': "import './b.ts';",
    'b.ts': "import './a.ts';",
    [file]: { version: 1, faults: [{ code: 'no-file-cycle', file: 'b.ts', subject: './a.ts' }] },
  });
  expect(check(app).places).toEqual([]);
  app.write({ 'b.ts': "import './a.ts';\nimport './c.ts';", 'c.ts': "import './a.ts';" });
  expect(check(app).places).toEqual(['no-file-cycle b.ts:2']);
});

test('a new hop in a tangle of packages is one new fault, and leaves no entry stale', () => {
  using workspace = new ScratchWorkspace();
  const add = (name: string, ...uses: string[]) => {
    const peerDependencies = Object.fromEntries(uses.map((each) => [`@sample/${each}`, '*']));
    workspace.addPackage(name, 'platform', [], { peerDependencies });
  };
  add('a', 'b');
  add('b', 'c', 'd');
  add('c', 'd');
  add('d', 'a');
  check(workspace, '--update-baseline');
  add('c', 'a', 'd');
  expect(check(workspace).places).toEqual([expect.stringContaining('package-cycle')]);
});
