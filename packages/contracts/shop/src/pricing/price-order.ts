import { Money } from '@mortise/core';
import type { Cart } from '../cart.ts';
import type { Fulfilment, Quote } from '../checkout.ts';
import { Currency } from '../money.ts';
import { convert } from './convert.ts';

/** Sample terms, the same in every country. Amounts are in euro cents. */
const sampleTerms = { taxPercent: 20, shipping: 690, freeShippingFrom: 15_000 };

/**
 * Adds sample tax and shipping to a cart. Both go by what the goods cost after the discount.
 * Each part is rounded once and the total is their sum, so a bill always adds up.
 */
export function priceOrder(cart: Cart, method: Fulfilment['method']): Quote {
  const { subtotal, discount } = cart;
  const currency = Currency.parse(subtotal.currency);
  const goods = discount ? Money.subtract(subtotal, discount.amount) : subtotal;
  const tax = Money.times(goods, sampleTerms.taxPercent, 100);
  const shipsFree =
    method === 'pickup' ||
    Money.compare(goods, convert(sampleTerms.freeShippingFrom, currency)) >= 0;
  const shipping = convert(shipsFree ? 0 : sampleTerms.shipping, currency);
  return {
    cartVersion: cart.version,
    lines: cart.lines.map(({ product: { slug, name, image, price }, quantity, total }) => ({
      slug,
      name,
      image,
      price,
      quantity,
      total,
    })),
    subtotal,
    discount,
    tax,
    shipping,
    total: Money.sum([goods, tax, shipping], currency),
  };
}
