import type { Queries, QueryOptions } from '@mortise/state';
import type { ReadonlySignal } from '@preact/signals-core';
import type { Currency, Fulfilment, Order, OrderChange, OrderPage, Quote } from '@shop/contract';
import { KnownOrders } from './known-orders.ts';
import { liveUpdates } from './live-updates.ts';
import type { LiveStatus } from './live-updates.ts';
import type { OrderRequest, OrdersApi, OrdersFailure, Reply } from './orders-api.ts';

/** A page of history holds only ids, so a change to an order reaches its row and not the list. */
export interface HistoryPage extends Omit<OrderPage, 'items'> {
  readonly ids: readonly string[];
}

const everything = ['orders'];
const allHistory = [...everything, 'history'];

/** The customer's orders. They hold addresses, so none is stored on the device. */
export class Orders {
  readonly #api: OrdersApi;
  readonly #queries: Queries;
  readonly #known = new KnownOrders();

  /** While this is watched, orders change as they do on the server. */
  readonly live: ReadonlySignal<LiveStatus>;

  constructor(api: OrdersApi, queries: Queries) {
    this.#api = api;
    this.#queries = queries;
    this.live = liveUpdates(api, {
      changed: (change) => this.#hear(change),
      connected: () => void queries.invalidate(everything),
    });
  }

  /** Prices the account's cart. It reserves nothing. */
  quote(fulfilment: Fulfilment, currency: Currency, signal?: AbortSignal): Reply<Quote> {
    return this.#api.quote(fulfilment, currency, signal);
  }

  /**
   * Orders the account's cart, which the caller then refreshes. After a lost reply, repeat the call
   * with the same key. Any other attempt takes a new one.
   */
  async place(request: OrderRequest, idempotencyKey: string): Reply<Order> {
    return (await this.#api.place(request, idempotencyKey)).andTee((order) => {
      this.#known.put([order]);
      void this.#queries.invalidate(allHistory);
    });
  }

  /** One order, once a query or a change has brought it. It never goes back to an older version. */
  order(id: string): ReadonlySignal<Order | undefined> {
    return this.#known.order(id);
  }

  /** Loads a page of orders, newest first, for `order` to give. */
  history(page: number): QueryOptions<HistoryPage, OrdersFailure> {
    return {
      key: [...allHistory, page],
      fetch: async (signal) =>
        (await this.#api.list(page, signal)).map(({ items, ...paging }) => {
          this.#known.put(items);
          return { ...paging, ids: items.map(({ id }) => id) };
        }),
    };
  }

  /** Loads one order for `order` to give. Its data is the id. */
  details(id: string): QueryOptions<string, OrdersFailure> {
    return {
      key: [...everything, 'details', id],
      fetch: async (signal) =>
        (await this.#api.get(id, signal)).map((order) => {
          this.#known.put([order]);
          return order.id;
        }),
    };
  }

  async cancel(id: string): Reply<Order> {
    const result = await this.#api.cancel(id);
    if (result.isOk()) this.#known.put([result.value]);
    // A refusal means that the order has moved on.
    else if (result.error.kind === 'status') void this.#queries.invalidate(this.details(id).key);
    return result;
  }

  #hear(change: OrderChange): void {
    this.#known.hear(change);
    // The news holds only the status, and the payment may have changed with it.
    void this.#queries.invalidate(this.details(change.id).key);
    if (!this.order(change.id).peek()) void this.#queries.invalidate(allHistory);
  }
}
