import { rmSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, expect, test, vi } from 'vitest';
import { readFacts } from '../sources/read-facts.ts';
import { ScratchWorkspace } from '../workspace/scratch-workspace.fixture.ts';
import { checkWorkspace } from './check-workspace.ts';

vi.mock('../sources/read-facts.ts', { spy: true });

let workspace: ScratchWorkspace;
const codes = async () =>
  (await checkWorkspace(workspace.root, true)).findings.map(({ code, line }) => `${code}:${line}`);
const edit = (code: string) => workspace.write({ 'packages/a/src/index.ts': code });
const remove = (path: string) => rmSync(join(workspace.root, path), { recursive: true });
const parsed = () => vi.mocked(readFacts).mock.calls.map(([file]) => file);
const clean = "import '@sample/b'; import './own.ts'; import 'library';";

beforeEach(async () => {
  workspace = new ScratchWorkspace();
  workspace.addLibrary('library');
  workspace.addPackage('a', 'data', ['b'], { devDependencies: { library: '*' } });
  workspace.addPackage('b', 'data');
  // Large enough for the cache to be worth writing.
  workspace.write({ 'packages/a/src/own.ts': `// ${'-'.repeat(30_000)}` });
  edit(clean);
  await codes();
  vi.mocked(readFacts).mockClear();
  return () => workspace[Symbol.dispose]();
});

test('only an edited file is parsed again, and lines still move', async () => {
  edit(`${clean}\nexport const more = 2;`);
  expect(await codes()).toEqual([]);
  expect(parsed()).toEqual(['packages/a/src/index.ts']);

  workspace.addPackage('b', 'feature');
  expect(await codes()).toEqual(['no-data-to-feature:1']);
  edit(`\n\n${clean}`);
  expect(await codes()).toEqual(['no-data-to-feature:3']);
});

test.each<[string, () => void, string]>([
  ['a new import', () => edit(`${clean} export {} from './gone.ts';`), 'no-unresolved'],
  [
    'a JSDoc import',
    () => edit(`${clean}\n/** @import { X } from './gone.ts' */\nlet x;`),
    'no-unresolved',
  ],
  ['a deleted file', () => remove('packages/a/src/own.ts'), 'no-unresolved'],
  ['a new file', () => workspace.write({ 'packages/a/src/new.tsx': '' }), 'no-jsx-without-react'],
  [
    'changed exports',
    () => workspace.addPackage('b', 'data', [], { exports: {} }),
    'no-unresolved',
  ],
  ['a lost link', () => remove('packages/a/node_modules'), 'no-unresolved'],
  ['a lost library file', () => remove('node_modules/library/index.js'), 'no-unresolved'],
  [
    'a library that now needs React',
    () =>
      workspace.write({
        'node_modules/library/package.json': '{ "dependencies": { "react": "*" } }',
      }),
    'no-react-in-data',
  ],
])('%s is never hidden by the cache', async (_, change, code) => {
  change();
  expect(await codes()).toEqual([expect.stringContaining(code)]);
});

test.each([
  ['an import', "import 'other';"],
  ['a JSDoc import', "/** @import { X } from 'other' */\nlet x;"],
  ['an alias', "import '#other';"],
])('a library behind %s is watched by its text, not its size or time', async (_, code) => {
  const exporting = (file: string) => {
    workspace.write({ 'node_modules/other/package.json': `{ "exports": "./${file}.js" }` });
    utimesSync(join(workspace.root, 'node_modules/other/package.json'), 1, 1);
  };
  workspace.addLibrary('other');
  workspace.addPackage('b', 'data', [], { imports: { '#other': 'other' } });
  workspace.write({ 'packages/b/src/index.ts': code });
  exporting('index');
  expect(await codes()).toEqual([]);
  exporting('wrong');
  expect(await codes()).toEqual(['no-unresolved:1']);
});

test('an import that leaves `declare module` is judged', async () => {
  edit(`${clean} declare module 'x' { import './gone.ts'; }`);
  expect(await codes()).toEqual([]);
  edit(`${clean} declare module 'x' {} import './gone.ts';`);
  expect(await codes()).toEqual(['no-unresolved:1']);
});

test('an edit that keeps the size and the time of a file is seen', async () => {
  const own = 'packages/a/src/own.ts';
  const write = (code: string) => {
    workspace.write({ [own]: code.padEnd(30_000) });
    utimesSync(join(workspace.root, own), 1, 1);
  };
  write('');
  expect(await codes()).toEqual([]);
  write("import './gone.ts';");
  expect(await codes()).toEqual(['no-unresolved:1']);
});

test('a damaged cache is a miss', async () => {
  workspace.write({ 'node_modules/.cache/mortise/facts': 'x\n{"key":' });
  expect(await codes()).toEqual([]);
  expect(parsed()).toContain('packages/a/src/own.ts');
});
