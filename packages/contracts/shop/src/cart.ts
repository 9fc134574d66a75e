import { endpoint } from '@mortise/http';
import * as z from 'zod/mini';
import { ProductSummary } from './catalog.ts';
import { CurrencyQuery, Money } from './money.ts';
import { Problem } from './problem.ts';

/** One product in a cart. `total` is its price times the quantity. */
export const CartLine = z.readonly(
  z.object({ product: ProductSummary, quantity: z.int(), total: Money }),
);
export type CartLine = z.infer<typeof CartLine>;

/** What a discount code takes off. `amount` is not negative, and is `percent` of the subtotal. */
export const Discount = z.readonly(z.object({ code: z.string(), percent: z.int(), amount: Money }));
export type Discount = z.infer<typeof Discount>;

/** A cart, priced by the server. Tax and shipping come with the quote at checkout. */
export const Cart = z.readonly(
  z.object({
    /** Unguessable. It opens a guest's cart to whoever holds it, and an account's to its owner only. */
    id: z.string(),
    /** Grows with each change, so a client can drop a reply that arrives late. */
    version: z.int(),
    /** In the order in which they were first added. */
    lines: z.readonly(z.array(CartLine)),
    /** The sum of the quantities. */
    itemCount: z.int(),
    subtotal: Money,
    discount: z.nullable(Discount),
  }),
);
export type Cart = z.infer<typeof Cart>;

/** Makes an empty guest cart. Too many from one address fail with `rate-limited`. */
export const createCart = endpoint({
  method: 'POST',
  path: '/carts',
  query: CurrencyQuery,
  response: Cart,
  error: Problem,
});

/** Reads a cart, or fails with `cart-not-found`, as it does for another account's. */
export const getCart = endpoint({
  method: 'GET',
  path: '/carts/:id',
  query: CurrencyQuery,
  response: Cart,
  error: Problem,
});

/**
 * Sets a product's quantity; 0 removes it. Repeating the call changes nothing. Fails with
 * `cart-not-found`, `product-not-found` or `insufficient-stock`.
 */
export const setCartLine = endpoint({
  method: 'PUT',
  path: '/carts/:id/lines/:slug',
  query: CurrencyQuery,
  body: z.object({ quantity: z.int().check(z.gte(0)) }),
  response: Cart,
  error: Problem,
});

/** Adds to a product's quantity in one step, so two tabs lose nothing. Fails as `setCartLine` does. */
export const addToCart = endpoint({
  method: 'POST',
  path: '/carts/:id/lines',
  query: CurrencyQuery,
  body: z.object({ slug: z.string(), quantity: z.int().check(z.gte(1)) }),
  response: Cart,
  error: Problem,
});

/**
 * Applies a discount code, whatever its case, in place of any other. Fails with `cart-not-found` or
 * `discount-not-found`.
 */
export const applyDiscount = endpoint({
  method: 'PUT',
  path: '/carts/:id/discount',
  query: CurrencyQuery,
  body: z.object({ code: z.string().check(z.maxLength(100)) }),
  response: Cart,
  error: Problem,
});

/** Takes the discount code off, if there is one. */
export const removeDiscount = endpoint({
  method: 'DELETE',
  path: '/carts/:id/discount',
  query: CurrencyQuery,
  response: Cart,
  error: Problem,
});

/** Reads the signed-in account's cart. Its id never changes, and fits the endpoints above. */
export const getAccountCart = endpoint({
  method: 'GET',
  path: '/cart',
  query: CurrencyQuery,
  response: Cart,
  error: Problem,
});

/**
 * Moves a guest cart into the account's, and returns that. Quantities are summed and capped by stock.
 * The guest cart is then gone, and merging one that is gone changes nothing.
 */
export const mergeCart = endpoint({
  method: 'POST',
  path: '/cart/merge',
  query: CurrencyQuery,
  body: z.object({ guestCartId: z.string().check(z.maxLength(100)) }),
  response: Cart,
  error: Problem,
  idempotent: true,
});
