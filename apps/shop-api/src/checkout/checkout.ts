import { hash, randomUUID } from 'node:crypto';
import { err, Money, ok, type Result } from '@mortise/core';
import type { OutputOf } from '@mortise/http';
import { Currency } from '@shop/contract';
import type { Fulfilment, Order, placeOrder, Problem, Quote } from '@shop/contract';
import { and, eq } from 'drizzle-orm';
import { emptyCart, lockAccountCart, lockProductsIn } from '../cart/cart-rows.ts';
import { takeStock } from '../catalog/stock.ts';
import type { Database } from '../database/database.ts';
import { inDays } from '../database/expiry.ts';
import type { Orders } from '../orders/orders.ts';
import type { Payments } from '../payments/payments.ts';
import { problem } from '../server/problem.ts';
import { makeOffer } from './offer.ts';
import { checkoutAttempts as attempts } from './tables.ts';

type OrderRequest = OutputOf<typeof placeOrder, 'body'>;

/** An attempt is remembered for at least this long. */
const attemptDays = 30;

const cartChanged = problem('cart-changed', 'The cart has changed since the quote. Get a new one.');
const priceChanged = problem(
  'price-changed',
  'The total has changed since the quote. Get a new one.',
);
const declined = problem('payment-declined', 'Nothing was charged. Try another way to pay.');
const keyReused = problem(
  'idempotency-key-reused',
  'This Idempotency-Key was sent with another body. Use a new key for a new attempt.',
);

/** Turns an account's cart into an order. */
export class Checkout {
  readonly #database: Database;
  readonly #payments: Payments;
  readonly #orders: Orders;

  constructor(database: Database, payments: Payments, orders: Orders) {
    this.#database = database;
    this.#payments = payments;
    this.#orders = orders;
  }

  quote(
    userId: string,
    fulfilment: Fulfilment,
    currency: Currency,
  ): Promise<Result<Quote, Problem>> {
    return this.#database.transaction(async (tx) => {
      const offer = await makeOffer(tx, await lockAccountCart(tx, userId), fulfilment, currency);
      return offer.map(({ quote }) => quote);
    });
  }

  /** One transaction: the charge, the stock, the order and its key are all kept, or none is. */
  place(userId: string, key: string, request: OrderRequest): Promise<Result<Order, Problem>> {
    const { payment, total } = request;
    const fingerprint = hash('sha256', JSON.stringify(request));

    return this.#database.transaction(async (tx) => {
      // One buyer's attempts take turns here, so a repeat always sees what came of the first.
      const cart = await lockAccountCart(tx, userId);
      const [earlier] = await tx
        .select()
        .from(attempts)
        .where(and(eq(attempts.userId, userId), eq(attempts.key, key)));
      if (earlier) {
        if (earlier.fingerprint !== fingerprint) return err(keyReused);
        return earlier.orderId ? this.#orders.get(userId, earlier.orderId, tx) : err(declined);
      }
      if (cart.version !== request.cartVersion) return err(cartChanged);

      await lockProductsIn(tx, cart);
      const offer = await makeOffer(tx, cart, request.fulfilment, Currency.parse(total.currency));
      if (offer.isErr()) return err(offer.error);
      const { cartVersion: _, ...bill } = offer.value.quote;
      if (Money.compare(bill.total, total) !== 0) return err(priceChanged);

      const orderId = randomUUID();
      const attempt = { userId, key, fingerprint, expiresAt: inDays(attemptDays) };
      const charge = { orderId, amount: bill.total, payment };
      const paymentStatus = await this.#payments[payment.method].charge(tx, charge);
      if (paymentStatus === 'declined') {
        await tx.insert(attempts).values(attempt);
        return err(declined);
      }

      await takeStock(tx, bill.lines);
      await emptyCart(tx, cart);
      const order = await this.#orders.add(tx, {
        id: orderId,
        userId,
        bill,
        fulfilment: offer.value.fulfilment,
        paymentMethod: payment.method,
        paymentStatus,
      });
      await tx.insert(attempts).values({ ...attempt, orderId });
      return ok(order);
    });
  }
}
