import { afterAll, expect, it } from 'vitest';
import { findDeletions } from './find-deletions.ts';
import { Oracle } from './oracle/oracle.ts';
import { targets } from './oracle/targets.ts';
import { pickSample } from './pick-sample.ts';
import { hasFailed } from './report.ts';
import { runCompiler } from './run-compiler.ts';
import { ScratchCopy } from './scratch-copy.ts';
import { tryDeletions } from './try-deletions.ts';

const [copy, oracle] = [new ScratchCopy(), new Oracle()];
afterAll(async () => {
  await oracle[Symbol.asyncDispose]();
  copy[Symbol.dispose]();
});

const deletions = findDeletions(copy.root);
const inFile = (part) => deletions.filter(({ file }) => file.includes(part));
const plant = (file, entry) =>
  copy.change(inFile(file).find(({ what }) => what.includes(entry)).texts);

it('finds no broken survivor in a sample', async () => {
  // The API is the app that is quickest to run, should one survive.
  const verdicts = await tryDeletions(copy, pickSample(inFile('apps/shop-api'), 2, '2'));
  expect(verdicts).toHaveLength(2);
  expect(verdicts.filter(hasFailed)).toEqual([]);
}, 300_000);

it('counts a type error, but not an unused import or an error in a test', async () => {
  const app = 'apps/shop';
  const strict = JSON.parse(copy.read(`${app}/tsconfig.json`));
  strict.compilerOptions = { noUnusedLocals: true };
  using _config = copy.change(new Map([[`${app}/tsconfig.json`, JSON.stringify(strict)]]));
  // composition.test-d.ts maps this intent too.
  using _intent = plant('f-catalog', 'cartRequested, and its line');
  using _import = plant('shell-module', 'imports: designSystemModule');
  const errors = await runCompiler(copy, [app]);
  expect(errors).not.toEqual([]);
  for (const error of errors) expect(error).toMatch(/shell-module.ts.*cannot see a dependency/);
});

it('reaches every route, intent and fill of the shop, and finds no failure', async () => {
  const findings = await oracle.exercise(copy, targets.shop);
  expect(findings.shortcomings()).toEqual([]);
  expect([...findings.reached]).toEqual(
    expect.arrayContaining([
      'route order',
      'intent auth.demoLeft',
      'fill account.sections of f-favorites',
    ]),
  );
}, 300_000);

it('reports a component that cannot see a service', async () => {
  using _ = plant('f-cart', 'imports: wordsModule');
  const { failures } = await oracle.exercise(copy, targets.shop);
  expect([...failures]).toContainEqual(expect.stringMatching(/WiringError.*f-cart.*I18n/));
});

it('reports an intent that the terminal does not map', async () => {
  using _ = plant('shop-terminal/src/features/cart', 'changed, and its line');
  const { failures } = await oracle.exercise(copy, targets.terminal);
  expect([...failures]).toContainEqual(expect.stringMatching(/cart.changed .* does not map/));
});
