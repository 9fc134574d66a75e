import { err, ok, type Analytics, type Result } from '@mortise/core';
import type { Failure } from '@mortise/state';
import type { Cart } from '@shop/d-cart';
import type { ChosenCurrency } from '@shop/d-catalog';
import type { Fulfilment, Order, OrderRequest, Orders, OrdersFailure, Quote } from '@shop/d-orders';
import type { Attempt, Draft } from './draft.ts';

/** `crypto.randomUUID` is missing on plain HTTP. */
const newKey = (): string => crypto.getRandomValues(new Uint32Array(4)).join('-');

/** These come after the server has looked up the key, so they prove that it holds no order. */
export const isRefusal = (failure: Failure & { readonly status?: number | undefined }): boolean =>
  failure.kind === 'status' && [402, 404, 409, 422].includes(failure.status ?? 0);

/** Prices the cart, and orders it at most once, whatever becomes of the replies. */
export class Till {
  readonly #orders: Orders;
  readonly #cart: Cart;
  readonly #currency: ChosenCurrency;
  readonly #draft: Draft;
  readonly #analytics: Analytics;

  constructor(
    orders: Orders,
    cart: Cart,
    currency: ChosenCurrency,
    draft: Draft,
    analytics: Analytics,
  ) {
    this.#orders = orders;
    this.#cart = cart;
    this.#currency = currency;
    this.#draft = draft;
    this.#analytics = analytics;
  }

  quote(fulfilment: Fulfilment): Promise<Result<Quote, OrdersFailure>> {
    return this.#orders.quote(fulfilment, this.#currency.peek());
  }

  /** Refreshes the cart, and finds the order of an unanswered attempt, if it made one. */
  async catchUp(): Promise<Result<Order | undefined, Failure>> {
    const refreshed = await this.#cart.refresh.run();
    if (refreshed.status === 'failed') return err(refreshed.error);
    const attempt = this.#draft.attempt.peek();
    if (!attempt || refreshed.status !== 'done') return ok(undefined);
    // An order changes the cart. Sent again before that, the attempt would buy without being asked.
    if (refreshed.value?.version === attempt.request.cartVersion) return ok(undefined);
    const sent = await this.#send(attempt);
    return sent.isErr() && isRefusal(sent.error) ? ok(undefined) : sent;
  }

  async place(request: OrderRequest): Promise<Result<Order, OrdersFailure>> {
    const earlier = this.#draft.attempt.peek();
    if (earlier && JSON.stringify(earlier.request) === JSON.stringify(request))
      return this.#send(earlier);
    const attempt = { key: newKey(), request };
    await this.#draft.attempt.set(attempt);
    const sent = await this.#send(attempt);
    // The cart may have changed because the earlier attempt got through after all.
    if (earlier && sent.isErr() && isRefusal(sent.error)) await this.#draft.attempt.set(earlier);
    return sent;
  }

  async #send({ key, request }: Attempt): Promise<Result<Order, OrdersFailure>> {
    const sent = await this.#orders.place(request, key);
    if (sent.isOk()) {
      const { id, total } = sent.value;
      if (this.#draft.lastOrder.peek()?.id !== id)
        this.#analytics.track('checkout.completed', { ...total });
      await this.#draft.finish(sent.value);
      void this.#cart.refresh.run();
    } else if (isRefusal(sent.error) && this.#draft.attempt.peek()?.key === key) {
      await this.#draft.attempt.set(null);
    }
    return sent;
  }
}
