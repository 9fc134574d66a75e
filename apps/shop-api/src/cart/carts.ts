import { randomUUID } from 'node:crypto';
import { err, ok, type Result } from '@mortise/core';
import type { Cart, Currency, Problem } from '@shop/contract';
import { findDiscount, mergedQuantity, priceCart } from '@shop/contract/pricing';
import { and, eq, isNull } from 'drizzle-orm';
import { productNotFound } from '../catalog/catalog.ts';
import { describeStock } from '../catalog/stock.ts';
import { products } from '../catalog/tables.ts';
import type { Database } from '../database/database.ts';
import { inDays } from '../database/expiry.ts';
import { problem } from '../server/problem.ts';
import {
  guestCartDays,
  lockAccountCart,
  lockCart,
  readCart,
  readLines,
  revise,
  writeLine,
} from './cart-rows.ts';
import type { CartRow } from './cart-rows.ts';
import { cartLines, carts } from './tables.ts';

type CartResult = Result<Cart, Problem>;
type Change = (tx: Database, cart: CartRow) => Promise<Result<CartRow, Problem>>;

/** Which cart is meant, who is asking, and in which currency. */
export interface CartRequest {
  readonly id: string;
  readonly userId: string | undefined;
  readonly currency: Currency;
}

const cartNotFound = problem('cart-not-found', 'There is no such cart. Create a new one.');
const discountNotFound = problem(
  'discount-not-found',
  'There is no such code. Check its spelling.',
);

/** Keeps carts. A line stores only a quantity: every read prices it afresh. It reserves no stock. */
export class Carts {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  async create(currency: Currency): Promise<Cart> {
    const cart = { id: randomUUID(), version: 0 };
    await this.#database.insert(carts).values({ ...cart, expiresAt: inDays(guestCartDays) });
    return priceCart({ ...cart, lines: [] }, currency);
  }

  get(request: CartRequest): Promise<CartResult> {
    return this.#open(request, async (_, cart) => ok(cart));
  }

  ofAccount(userId: string, currency: Currency): Promise<Cart> {
    return this.#database.transaction(async (tx) =>
      readCart(tx, await lockAccountCart(tx, userId), currency),
    );
  }

  setLine(request: CartRequest, slug: string, quantity: number): Promise<CartResult> {
    return this.#open(
      request,
      changeLine(slug, () => quantity),
    );
  }

  add(request: CartRequest, slug: string, quantity: number): Promise<CartResult> {
    return this.#open(
      request,
      changeLine(slug, (held) => held + quantity),
    );
  }

  /** `null` takes the code off. */
  setDiscount(request: CartRequest, typed: string | null): Promise<CartResult> {
    return this.#open(request, async (tx, cart) => {
      const code = typed === null ? null : findDiscount(typed)?.code;
      if (code === undefined) return err(discountNotFound);
      return ok(code === cart.discountCode ? cart : await revise(tx, cart, code));
    });
  }

  merge(userId: string, guestCartId: string, currency: Currency): Promise<Cart> {
    return this.#database.transaction(async (tx) => {
      const cart = await lockAccountCart(tx, userId);
      // A second merge waits for the first, and then finds the guest cart gone.
      const guest = await lockCart(tx, and(eq(carts.id, guestCartId), isNull(carts.owner)));
      if (!guest) return readCart(tx, cart, currency);

      const own = await readLines(tx, cart);
      for (const { product, quantity } of await readLines(tx, guest)) {
        const held = own.find((line) => line.product.slug === product.slug)?.quantity ?? 0;
        await writeLine(tx, cart, product.slug, mergedQuantity(held, quantity, product.stock));
      }
      await tx.delete(carts).where(eq(carts.id, guest.id));
      return readCart(
        tx,
        await revise(tx, cart, guest.discountCode ?? cart.discountCode),
        currency,
      );
    });
  }

  #open({ id, userId, currency }: CartRequest, change: Change): Promise<CartResult> {
    return this.#database.transaction(async (tx) => {
      const cart = await lockCart(tx, eq(carts.id, id));
      if (!cart || (cart.owner !== null && cart.owner !== userId)) return err(cartNotFound);
      const changed = await change(tx, cart);
      return changed.isErr() ? err(changed.error) : ok(await readCart(tx, changed.value, currency));
    });
  }
}

function changeLine(slug: string, quantityAfter: (held: number) => number): Change {
  return async (tx, cart) => {
    const [product] = await tx
      .select({ name: products.name, stock: products.stock, held: cartLines.quantity })
      .from(products)
      .leftJoin(cartLines, and(eq(cartLines.cart, cart.id), eq(cartLines.product, products.slug)))
      .where(eq(products.slug, slug));
    if (!product) return err(productNotFound);
    const held = product.held ?? 0;
    const quantity = quantityAfter(held);
    if (quantity === held) return ok(cart);
    // Others may have bought since the line was added, so lowering it is always allowed.
    if (quantity > Math.max(held, product.stock))
      return err(insufficientStock(product.name, product.stock));
    await writeLine(tx, cart, slug, quantity);
    return ok(await revise(tx, cart));
  };
}

function insufficientStock(name: string, available: number): Problem {
  return problem('insufficient-stock', describeStock(name, available), { available });
}
