import { err, ok, type Result } from '@mortise/core';
import type { Currency, Fulfilment, Order, Problem, Quote } from '@shop/contract';
import { priceOrder, shortagesOf } from '@shop/contract/pricing';
import { eq } from 'drizzle-orm';
import { readCart, type CartRow } from '../cart/cart-rows.ts';
import { describeStock } from '../catalog/stock.ts';
import type { Database } from '../database/database.ts';
import { problem } from '../server/problem.ts';
import { stores } from '../stores/tables.ts';

/** The terms on which the shop would sell a cart now. */
interface Offer {
  readonly quote: Quote;
  readonly fulfilment: Order['fulfilment'];
}

/** Both the quote and the order come from here, so they can differ only if the shop has changed. */
export async function makeOffer(
  tx: Database,
  row: CartRow,
  fulfilment: Fulfilment,
  currency: Currency,
): Promise<Result<Offer, Problem>> {
  const cart = await readCart(tx, row, currency);
  if (cart.lines.length === 0) return err(problem('cart-empty', 'There is nothing to order.'));
  const shortages = shortagesOf(cart);
  if (shortages.length > 0) {
    const detail = shortages.map(({ name, available }) => describeStock(name, available)).join(' ');
    return err(problem('out-of-stock', detail, { shortages }));
  }

  const quote = priceOrder(cart, fulfilment.method);
  if (fulfilment.method === 'delivery') return ok({ quote, fulfilment });
  const [store] = await tx.select().from(stores).where(eq(stores.id, fulfilment.storeId));
  if (!store) return err(problem('store-not-found', 'There is no such store. Choose another.'));
  return ok({ quote, fulfilment: { method: 'pickup', store } });
}
