import { Money } from '@mortise/core';
import type { Cart, CartLine, Discount } from '../cart.ts';
import type { Shortage } from '../problem.ts';

type DiscountCode = Pick<Discount, 'code' | 'percent'>;

const sampleCodes: readonly DiscountCode[] = [{ code: 'WELCOME10', percent: 10 }];

/** Looks up a code as a person types it. The one sample code is `WELCOME10`. */
export function findDiscount(typed: string): DiscountCode | undefined {
  return sampleCodes.find(({ code }) => code === typed.trim().toUpperCase());
}

/** A cart before its sums. A `Cart` is one too, so a changed copy can be priced again. */
export interface CartContents extends Pick<Cart, 'id' | 'version'> {
  readonly lines: readonly Pick<CartLine, 'product' | 'quantity'>[];
  readonly discount?: DiscountCode | null | undefined;
}

/** Works out a cart's sums. Its products are already priced in `currency`. */
export function priceCart(contents: CartContents, currency: string): Cart {
  const { id, version, discount } = contents;
  const lines = contents.lines.map(({ product, quantity }) => ({
    product,
    quantity,
    total: Money.times(product.price, quantity),
  }));
  const totals = lines.map(({ total }) => total);
  const subtotal = Money.sum(totals, currency);
  return {
    id,
    version,
    lines,
    itemCount: lines.reduce((count, { quantity }) => count + quantity, 0),
    subtotal,
    discount: discount
      ? { ...discount, amount: Money.times(subtotal, discount.percent, 100) }
      : null,
  };
}

/** The lines that ask for more than is in stock. */
export function shortagesOf({ lines }: Cart): Shortage[] {
  return lines
    .filter(({ product, quantity }) => quantity > product.stock)
    .map(({ product: { slug, name, stock }, quantity }) => ({
      slug,
      name,
      requested: quantity,
      available: stock,
    }));
}

/** What a line holds once a guest's has joined it: their sum, capped by stock. */
export function mergedQuantity(held: number, added: number, stock: number): number {
  return Math.min(held + added, stock);
}
