import { parseSync } from 'oxc-parser';
import { expect, it } from 'vitest';
import { findDeletions } from './find-deletions.ts';
import { pickSample } from './pick-sample.ts';
import { repository } from './workspace.ts';

const deletions = findDeletions(repository);
const inFile = (part) => deletions.filter(({ file }) => file.includes(part));

it('finds the entries of every list, and none in a test', () => {
  expect(new Set(deletions.map(({ what }) => what.split(':')[0]))).toEqual(
    new Set(['imports', 'providers', 'exports', 'contributes', 'intents', 'overrides']),
  );
  expect(inFile('shop-words').map(({ what }) => what)).toContain('exports: I18n');
  expect(inFile('.test')).toEqual([]);
});

it('leaves valid code, with no hole in a list', () => {
  for (const [file, text] of deletions.flatMap(({ texts }) => [...texts])) {
    expect(parseSync(file, text).errors).toEqual([]);
    expect(text).not.toMatch(/(: \[|= \[|,)\s*,/);
  }
});

it('deletes an intent alone, and together with its line in the map', () => {
  const [alone, withLine] = inFile('f-cart').filter(({ what }) => what.includes('productSelected'));
  expect(alone.texts.size).toBe(1);
  const map = withLine.texts.get('apps/shop/src/composition.ts');
  expect(map).not.toContain("'cart.productSelected'");
  expect(map).toContain("'orders.productSelected'");
});

it('picks the same sample for the same seed', () => {
  const sample = pickSample(deletions, 10, 'a');
  expect(sample).toHaveLength(10);
  expect(pickSample(deletions.toReversed(), 10, 'a')).toEqual(sample.toReversed());
  expect(pickSample(deletions, 10, 'b')).not.toEqual(sample);
});
