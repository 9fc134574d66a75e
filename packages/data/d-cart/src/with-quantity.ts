import type { Cart } from '@shop/contract';
import { priceCart } from '@shop/contract/pricing';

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
    .map((line) => (line.product.slug === slug ? { ...line, quantity } : line))
    .filter((line) => line.quantity > 0);
  return priceCart({ ...cart, lines }, cart.subtotal.currency);
}
