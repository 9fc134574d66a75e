import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { beforeAll, describe, expect, test } from 'vitest';
import { check, faultyApp } from '../mortise.fixture.ts';
import { ScratchWorkspace } from '../workspace/scratch-workspace.fixture.ts';

describe('in an app whose factories would end the process', () => {
  const planted = [
    ['missing-provider d-cart/src/index.ts:8', 'needs Prices'],
    ['missing-translation f-cart/src/de.ts:2', 'title in f-cart (de)'],
    ['placeholder-mismatch f-cart/src/de.ts:3', '{betrag}'],
    ['missing-translation f-cart/src/index.ts:7', 'no messages in fr'],
    ['service-out-of-sight f-cart/src/total.tsx:5', 'Add cartData, from @sample/d-cart'],
    ['duplicate-route f-help/src/index.ts:8', 'both claim the path'],
    ['unknown-override web/src/index.ts:9', 'Stray'],
    ['unmapped-intent web/src/index.ts:12', 'cart.forgotten'],
    ['missing-route web/src/index.ts:15', 'cart.branch leads to the route lost'],
    ['missing-route web/src/index.ts:16', 'cart.helped leads to the route lost'],
    ['unknown-destination web/src/index.ts:17', 'cart.opaque'],
    ['no-undeclared-package web/src/modules/d-ledger/index.ts:2', 'packages/web/package.json'],
  ];
  let result: ReturnType<typeof check>;
  beforeAll(() => {
    using workspace = faultyApp();
    result = check(workspace);
  });

  test('every fault is listed at its line, and nothing else is', () => {
    expect(result.places).toEqual(planted.map(([place]) => place));
    expect(result.status).toBe(1);
  });

  test.each(planted)('%s says what is wrong and how to mend it', (place, words) => {
    const fault = result.faults[result.places.indexOf(place)];
    expect(`${fault?.message} ${fault?.fix}`).toContain(words);
    expect(fault?.fix).toMatch(/\w/);
  });
});

test('each app is checked with its own kit, and one that does not load hides no other', () => {
  using workspace = new ScratchWorkspace();
  const entries = {
    absent: undefined,
    exits: 'process.exit(0);',
    'no-modules': '',
    'own-kit': "import '@mortise/core'; export const modules = [];",
    throws: 'interface Erased {\n}\nexport const modules = [window.name];',
  };
  for (const [name, code] of Object.entries(entries)) {
    workspace.addPackage(name, 'app', [], {
      exports: undefined,
      mortise: { role: 'app', entry: 'src/app.ts' },
    });
    if (code !== undefined) workspace.write({ [`packages/${name}/src/app.ts`]: code });
  }
  // As a published package is: it names its source, and ships only its build.
  workspace.write({
    'packages/own-kit/node_modules/@mortise/core/package.json': JSON.stringify({
      type: 'module',
      exports: { '.': { '@mortise/source': './src/index.ts', default: './dist/index.js' } },
    }),
    'packages/own-kit/node_modules/@mortise/core/dist/index.js': `export function createApp() {
      throw Object.assign(new Error(), { faults: [{ code: 'from-own-kit', message: 'What.\\nFix.' }] });
    }`,
  });

  expect(check(workspace).places).toEqual([
    'app-not-loaded absent/package.json:1',
    'app-not-loaded exits/src/app.ts:1',
    'app-not-loaded no-modules/src/app.ts:1',
    'from-own-kit own-kit/src/app.ts:1',
    'app-not-loaded throws/src/app.ts:3',
  ]);
});

test('an app is loaded afresh on each run, and only while it is the entry', () => {
  using workspace = new ScratchWorkspace();
  workspace.addLibrary('library');
  const useEntry = (entry?: string) =>
    workspace.addPackage('web', 'app', [], { mortise: { role: 'app', entry } });
  const edit = (code: string) => workspace.write({ 'packages/web/src/first.ts': code });

  useEntry('src/first.ts');
  edit('throw new Error();');
  expect(check(workspace).places).toEqual(['app-not-loaded web/src/first.ts:1']);
  edit('type Erased = {\n};\nthrow new Error();');
  expect(check(workspace).places).toEqual(['app-not-loaded web/src/first.ts:3']);

  edit('for (;;);');
  useEntry('src/index.ts');
  expect(check(workspace).places).toEqual(['app-not-loaded web/src/index.ts:1']);
  useEntry();
  expect(check(workspace)).toMatchObject({ status: 0, places: [] });
});

test('an entry loads through aliases and unbuilt packages, with a stand-in for a virtual module', () => {
  using workspace = new ScratchWorkspace();
  workspace.link(
    'node_modules/@mortise/core',
    dirname(fileURLToPath(import.meta.resolve('@mortise/core/package.json'))),
  );
  workspace.addPackage('d-cart', 'data', [], { exports: './dist/index.js' });
  workspace.addPackage('web', 'app', ['d-cart'], {
    mortise: { role: 'app', entry: 'src/index.ts' },
  });
  workspace.write({
    'packages/d-cart/dist/index.js': 'throw new Error("Stale");',
    'packages/d-cart/src/env.d.ts': "declare module 'virtual:prices';",
    'packages/d-cart/src/index.ts': `import { defineModule, singleton, token } from '@mortise/core';
      import { rates } from 'virtual:prices';
      const providers = [singleton(token('Cart').of(), [token('Tax').of()], () => rates.eur)];
      export const cart = defineModule({ name: 'd-cart', providers });`,
    'packages/web/tsconfig.json': { compilerOptions: { paths: { '@/*': ['./src/*'] } } },
    'packages/web/src/index.ts': "export { modules } from '@/list';",
    'packages/web/src/list.ts':
      "import { cart } from '@sample/d-cart'; export const modules = [cart];",
  });
  expect(check(workspace).places).toEqual(['missing-provider d-cart/src/index.ts:3']);
});
