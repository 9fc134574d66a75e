import { endpoint } from '@mortise/http';
import * as z from 'zod/mini';
import { ProductSummary } from './catalog.ts';
import { Money } from './money.ts';
import { Problem } from './problem.ts';

/** One product in a cart. `total` is its price times the quantity. */
export const CartLine = z.readonly(
  z.object({ product: ProductSummary, quantity: z.int(), total: Money }),
);
export type CartLine = z.infer<typeof CartLine>;

/** A cart, priced by the server. */
export const Cart = z.readonly(
  z.object({
    /** Unguessable. Whoever holds it holds the cart, so the guest's client keeps it. */
    id: z.string(),
    /** Grows with each change, so a client can drop a reply that arrives late. */
    version: z.int(),
    /** In the order in which they were first added. */
    lines: z.readonly(z.array(CartLine)),
    /** The sum of the quantities. */
    itemCount: z.int(),
    subtotal: Money,
  }),
);
export type Cart = z.infer<typeof Cart>;

/** Makes an empty cart. */
export const createCart = endpoint({
  method: 'POST',
  path: '/carts',
  response: Cart,
  error: Problem,
});

/** Reads a cart, or fails with `cart-not-found`. */
export const getCart = endpoint({
  method: 'GET',
  path: '/carts/:id',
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
  body: z.object({ quantity: z.int().check(z.gte(0)) }),
  response: Cart,
  error: Problem,
});

/** Adds to a product's quantity in one step, so two tabs lose nothing. Fails as `setCartLine` does. */
export const addToCart = endpoint({
  method: 'POST',
  path: '/carts/:id/lines',
  body: z.object({ slug: z.string(), quantity: z.int().check(z.gte(1)) }),
  response: Cart,
  error: Problem,
});
