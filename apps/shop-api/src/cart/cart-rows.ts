import { randomUUID } from 'node:crypto';
import type { Cart, Currency } from '@shop/contract';
import { findDiscount, priceCart } from '@shop/contract/pricing';
import { and, eq, isNull, or, type SQL } from 'drizzle-orm';
import { toProductSummary } from '../catalog/product-summary.ts';
import { lockProducts } from '../catalog/stock.ts';
import { products } from '../catalog/tables.ts';
import type { Database } from '../database/database.ts';
import { inDays, isLive } from '../database/expiry.ts';
import { cartLines, carts } from './tables.ts';

export type CartRow = typeof carts.$inferSelect;

/** A guest's cart expires this long after its last change. */
export const guestCartDays = 30;

/** Makes changes to one cart take turns, until `tx` ends. */
export async function lockCart(tx: Database, which: SQL | undefined): Promise<CartRow | undefined> {
  const isKept = or(isNull(carts.expiresAt), isLive(carts));
  const [cart] = await tx.select().from(carts).where(and(which, isKept)).for('update');
  return cart;
}

/** Locks an account's cart, which is made on first use. */
export async function lockAccountCart(tx: Database, owner: string): Promise<CartRow> {
  const cart = await lockCart(tx, eq(carts.owner, owner));
  if (cart) return cart;
  await tx.insert(carts).values({ id: randomUUID(), version: 0, owner }).onConflictDoNothing();
  return lockAccountCart(tx, owner);
}

export function lockProductsIn(tx: Database, cart: CartRow): Promise<void> {
  const slugs = tx
    .select({ slug: cartLines.product })
    .from(cartLines)
    .where(eq(cartLines.cart, cart.id));
  return lockProducts(tx, slugs);
}

export function readLines(
  tx: Database,
  cart: CartRow,
): Promise<{ product: typeof products.$inferSelect; quantity: number }[]> {
  return tx
    .select({ product: products, quantity: cartLines.quantity })
    .from(cartLines)
    .innerJoin(products, eq(products.slug, cartLines.product))
    .where(eq(cartLines.cart, cart.id))
    .orderBy(cartLines.position);
}

/** Prices a locked cart. The lock is what keeps its version and its lines of one moment. */
export async function readCart(tx: Database, cart: CartRow, currency: Currency): Promise<Cart> {
  const lines = (await readLines(tx, cart)).map(({ product, quantity }) => ({
    product: toProductSummary(product, currency),
    quantity,
  }));
  const discount = findDiscount(cart.discountCode ?? '');
  return priceCart({ id: cart.id, version: cart.version, lines, discount }, currency);
}

/** A quantity of 0 removes the line. */
export async function writeLine(
  tx: Database,
  cart: CartRow,
  product: string,
  quantity: number,
): Promise<void> {
  if (quantity === 0) {
    await tx
      .delete(cartLines)
      .where(and(eq(cartLines.cart, cart.id), eq(cartLines.product, product)));
    return;
  }
  await tx
    .insert(cartLines)
    .values({ cart: cart.id, product, quantity })
    .onConflictDoUpdate({ target: [cartLines.cart, cartLines.product], set: { quantity } });
}

/** Ends every change to a locked cart, by giving it its next version. */
export async function revise(
  tx: Database,
  cart: CartRow,
  discountCode = cart.discountCode,
): Promise<CartRow> {
  const change = { version: cart.version + 1, discountCode };
  const expiresAt = cart.owner === null ? inDays(guestCartDays) : null;
  await tx
    .update(carts)
    .set({ ...change, expiresAt })
    .where(eq(carts.id, cart.id));
  return { ...cart, ...change };
}

export async function emptyCart(tx: Database, cart: CartRow): Promise<void> {
  await tx.delete(cartLines).where(eq(cartLines.cart, cart.id));
  await revise(tx, cart, null);
}
