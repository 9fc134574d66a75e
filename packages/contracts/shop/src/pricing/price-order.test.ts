import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { Currency, Quote } from '../index.ts';
import { convert, findDiscount, priceCart, priceOrder } from './index.ts';

function quote({ items, currency = 'EUR', code = '', method = 'delivery' }) {
  const lines = items.map(([cents, quantity]) => ({
    product: { slug: 'sample', name: 'Sample', image: '', price: convert(cents, currency) },
    quantity,
  }));
  return priceOrder(
    priceCart({ id: '', version: 0, lines, discount: findDiscount(code) }, currency),
    method,
  );
}

const baskets = fc.record({
  items: fc.array(
    fc.tuple(
      fc.nat(1_000_000),
      fc.oneof(fc.integer({ min: 1, max: 9 }), fc.integer({ min: 1, max: 100_000_000 })),
    ),
    { minLength: 1, maxLength: 12 },
  ),
  currency: fc.constantFrom(...Currency.options),
  code: fc.constantFrom('', 'WELCOME10'),
  method: fc.constantFrom('delivery', 'pickup'),
});
const percentOf = (amount, percent) => (amount * percent + 50n) / 100n;

test('lines, discount, tax and shipping sum exactly to the total, for any quantity', async () => {
  await fc.assert(
    fc.property(baskets, (basket) => {
      const { lines, subtotal, discount, tax, shipping, total } = Quote.parse(quote(basket));
      const units = (money) => {
        expect(money.currency).toBe(basket.currency);
        return BigInt(money.amount);
      };
      for (const line of lines)
        expect(units(line.total)).toBe(units(line.price) * BigInt(line.quantity));
      const goods = lines.reduce((sum, line) => sum + units(line.total), 0n);
      const off = discount ? units(discount.amount) : 0n;
      expect(units(subtotal)).toBe(goods);
      expect(off).toBe(basket.code ? percentOf(goods, 10n) : 0n);
      expect(units(tax)).toBe(percentOf(goods - off, 20n));
      expect(units(total)).toBe(goods - off + units(tax) + units(shipping));
    }),
    { seed: 20, numRuns: 500 },
  );
});

test.each([
  [{ items: [[14_999, 1]] }, 690],
  [{ items: [[15_000, 1]] }, 0],
  [{ items: [[15_000, 1]], code: 'WELCOME10' }, 690],
  [{ items: [[100, 1]], method: 'pickup' }, 0],
])('shipping for %j is %d', (basket, amount) => {
  expect(quote(basket).shipping.amount).toBe(amount);
});
