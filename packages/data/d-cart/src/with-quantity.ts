import { Money } from '@mortise/core';
import type { Cart } from '@shop/contract';

export interface QuantityChange {
  readonly slug: string;
  /** 0 removes the product. */
  readonly quantity: number;
}

/** The cart as the server is expected to price it after a change. */
export function withQuantity(cart: Cart, { slug, quantity }: QuantityChange): Cart {
  // The request will be refused, and until then there is nothing to show.
  if (!Number.isSafeInteger(quantity) || quantity < 0) return cart;
  const lines = cart.lines
    .map((line) =>
      line.product.slug === slug
        ? { ...line, quantity, total: Money.times(line.product.price, quantity) }
        : line,
    )
    .filter((line) => line.quantity > 0);
  const totals = lines.map((line) => line.total);
  return {
    ...cart,
    lines,
    itemCount: lines.reduce((count, line) => count + line.quantity, 0),
    subtotal: Money.sum(totals, cart.subtotal.currency),
  };
}
