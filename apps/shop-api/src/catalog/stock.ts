import { eq, inArray, sql, type SQLWrapper } from 'drizzle-orm';
import type { Database } from '../database/database.ts';
import { products } from './tables.ts';

type Lines = readonly { readonly slug: string; readonly quantity: number }[];

/**
 * Holds the stock and prices of some products still, until `tx` ends. Everyone takes these locks
 * last and in the order of the slugs, so no two transactions can wait for each other.
 */
export async function lockProducts(tx: Database, slugs: string[] | SQLWrapper): Promise<void> {
  await tx
    .select({ slug: products.slug })
    .from(products)
    .where(inArray(products.slug, slugs))
    .orderBy(products.slug)
    // The weaker lock lets carts and favourites go on referring to the row.
    .for('no key update');
}

/** For products that `tx` has locked. */
export const takeStock = (tx: Database, lines: Lines): Promise<void> => moveStock(tx, lines, -1);

export async function returnStock(tx: Database, lines: Lines): Promise<void> {
  const slugs = lines.map(({ slug }) => slug);
  await lockProducts(tx, slugs);
  await moveStock(tx, lines, 1);
}

async function moveStock(tx: Database, lines: Lines, sign: 1 | -1): Promise<void> {
  for (const { slug, quantity } of lines) {
    const stock = sql`${products.stock} + ${sign * quantity}`;
    await tx.update(products).set({ stock }).where(eq(products.slug, slug));
  }
}

export function describeStock(name: string, available: number): string {
  return available === 0 ? `${name} is sold out.` : `${name} has only ${available} left.`;
}
