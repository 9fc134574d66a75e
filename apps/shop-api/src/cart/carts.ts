import { randomUUID } from 'node:crypto';
import { err, Money, ok, type Result } from '@mortise/core';
import type { Cart, CartLine, Problem } from '@shop/contract';
import { and, eq } from 'drizzle-orm';
import { productNotFound } from '../catalog/catalog.ts';
import { currency, toProductSummary } from '../catalog/product-summary.ts';
import { products } from '../catalog/tables.ts';
import type { Database } from '../database/database.ts';
import { problem } from '../server/problem.ts';
import { cartLines, carts } from './tables.ts';

type CartResult = Result<Cart, Problem>;

const cartNotFound = problem('cart-not-found', 'There is no such cart. Create a new one.');

/** Keeps carts. A line stores only a quantity: every read prices it afresh. It reserves no stock. */
export class Carts {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  async create(): Promise<Cart> {
    const cart = { id: randomUUID(), version: 0 };
    await this.#database.insert(carts).values(cart);
    return toCart(cart, []);
  }

  get(id: string): Promise<CartResult> {
    return readCart(this.#database, id);
  }

  setLine(id: string, slug: string, quantity: number): Promise<CartResult> {
    return this.#changeLine(id, slug, () => quantity);
  }

  add(id: string, slug: string, quantity: number): Promise<CartResult> {
    return this.#changeLine(id, slug, (held) => held + quantity);
  }

  #changeLine(id: string, slug: string, change: (held: number) => number): Promise<CartResult> {
    return this.#database.transaction(async (tx) => {
      // Locking the cart's row makes changes to one cart take turns.
      const [cart] = await tx.select().from(carts).where(eq(carts.id, id)).for('update');
      if (!cart) return err(cartNotFound);
      const [product] = await tx.select().from(products).where(eq(products.slug, slug));
      if (!product) return err(productNotFound);

      const thisLine = and(eq(cartLines.cart, id), eq(cartLines.product, slug));
      const [line] = await tx.select().from(cartLines).where(thisLine);
      const held = line?.quantity ?? 0;
      const quantity = change(held);
      if (quantity === held) return readCart(tx, id);
      if (quantity > product.stock) return err(insufficientStock(product.name, product.stock));

      const version = cart.version + 1;
      if (quantity === 0) await tx.delete(cartLines).where(thisLine);
      else if (line) await tx.update(cartLines).set({ quantity }).where(thisLine);
      else
        await tx.insert(cartLines).values({ cart: id, product: slug, quantity, addedIn: version });
      await tx.update(carts).set({ version }).where(eq(carts.id, id));
      return readCart(tx, id);
    });
  }
}

/** One statement, so that the version and the lines come from the same moment. */
async function readCart(database: Database, id: string): Promise<CartResult> {
  const rows = await database
    .select({ cart: carts, quantity: cartLines.quantity, product: products })
    .from(carts)
    .leftJoin(cartLines, eq(cartLines.cart, carts.id))
    .leftJoin(products, eq(products.slug, cartLines.product))
    .where(eq(carts.id, id))
    .orderBy(cartLines.addedIn);
  if (!rows[0]) return err(cartNotFound);

  const lines = rows.flatMap(({ product, quantity }) => {
    if (!product || !quantity) return [];
    const summary = toProductSummary(product);
    return { product: summary, quantity, total: Money.times(summary.price, quantity) };
  });
  return ok(toCart(rows[0].cart, lines));
}

function toCart({ id, version }: Pick<Cart, 'id' | 'version'>, lines: CartLine[]): Cart {
  const itemCount = lines.reduce((sum, line) => sum + line.quantity, 0);
  const totals = lines.map((line) => line.total);
  const subtotal = Money.sum(totals, currency);
  return { id, version, lines, itemCount, subtotal, discount: null };
}

function insufficientStock(name: string, available: number): Problem {
  const detail = available === 0 ? `${name} is sold out.` : `${name} has only ${available} left.`;
  return problem('insufficient-stock', detail, { available });
}
