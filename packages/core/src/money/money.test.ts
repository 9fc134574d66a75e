import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { Money } from './money.ts';

const eur = (amount) => Money.of(amount, 'EUR');
const amounts = (list) => list.map(({ amount }) => amount);

it.each([
  [1000, 'JPY', '1000'],
  [1000, 'HUF', '10.00'],
  [1000, 'KWD', '1.000'],
  [1000, 'IQD', '1.000'],
  [-5, 'EUR', '-0.05'],
  [Number.MAX_SAFE_INTEGER, 'USD', '90071992547409.91'],
])('reads %i minor units of %s as %s, by ISO 4217', (amount, currency, decimal) => {
  expect(Money.toDecimal(Money.of(amount, currency))).toBe(decimal);
  expect(Money.format(Money.of(amount, currency), 'en').replace(/[^\d.-]/g, '')).toBe(decimal);
});

it('formats for a locale', () => {
  expect(Money.format(eur(123_456), 'de')).toBe('1.234,56\u00a0€');
});

it('adds, subtracts, sums and compares', () => {
  expect(Money.add(eur(10), eur(20))).toEqual(eur(30));
  expect(Money.subtract(eur(10), eur(25))).toEqual(eur(-15));
  expect(Money.sum([], 'EUR')).toEqual(eur(0));
  expect([1, 2, 3].map((n) => Money.compare(eur(n), eur(2)))).toEqual([-1, 0, 1]);
});

it.each(['add', 'subtract', 'compare'])('refuses to %s unlike currencies', (operation) => {
  expect(() => Money[operation](eur(1), Money.of(1, 'USD'))).toThrow('EUR and USD');
});

it('refuses fractions, overflow and malformed codes', () => {
  expect(() => eur(19.99)).toThrow('write 1999 for 19.99');
  expect(() => eur(NaN)).toThrow('whole number');
  expect(() => Money.times(eur(100), 0.19)).toThrow('as a ratio');
  expect(() => Money.times(eur(100), 1, 0)).toThrow('above zero');
  expect(() => Money.add(eur(Number.MAX_SAFE_INTEGER), eur(1))).toThrow('below 2^53');
  expect(() => Money.of(1, 'eur')).toThrow('not a currency code');
});

it('multiplies by a ratio, and rounds halves away from zero', () => {
  expect(amounts([5, 4, -5, -4].map((n) => Money.times(eur(n), 1, 10)))).toEqual([1, 0, -1, 0]);
  expect(Money.times(eur(1999), 3)).toEqual(eur(5997));
});

it('gives left-over units to the largest remainders, earlier shares first', () => {
  expect(amounts(Money.allocate(eur(100), [1, 1, 1]))).toEqual([34, 33, 33]);
  expect(amounts(Money.allocate(eur(-5), [0, 1, 2]))).toEqual([0, -2, -3]);
  for (const weights of [[], [0], [2, -1]]) {
    expect(() => Money.allocate(eur(1), weights)).toThrow('cannot be split');
  }
});

it('allocates any amount exactly, each share within one unit of its due', async () => {
  const weightLists = fc.array(fc.maxSafeNat(), { minLength: 1 }).filter((w) => w.some(Boolean));
  await fc.assert(
    fc.property(fc.maxSafeInteger(), weightLists, (amount, weights) => {
      const shares = Money.allocate(eur(amount), weights);
      expect(Money.sum(shares, 'EUR')).toEqual(eur(amount));
      const total = weights.reduce((sum, weight) => sum + BigInt(weight), 0n);
      for (const [i, share] of shares.entries()) {
        const error = BigInt(share.amount) * total - BigInt(amount) * BigInt(weights[i]);
        expect(error > -total && error < total).toBe(true);
      }
    }),
    { seed: 4217 },
  );
});
