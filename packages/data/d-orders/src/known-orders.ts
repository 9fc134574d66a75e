import { EntityStore } from '@mortise/state';
import type { ReadonlySignal } from '@preact/signals-core';
import type { Order, OrderChange } from '@shop/contract';

/** Each order at the newest version heard of, in whatever order replies and news arrive. */
export class KnownOrders {
  readonly #store = new EntityStore((order: Order) => order.id);
  /** News can overtake the reply that brings its order. */
  readonly #news = new Map<string, OrderChange>();

  order(id: string): ReadonlySignal<Order | undefined> {
    return this.#store.entity(id);
  }

  put(orders: readonly Order[]): void {
    const current = orders.filter(
      ({ id, version }) => version >= (this.order(id).peek()?.version ?? 0),
    );
    this.#store.put(current.map((order) => this.#withNews(order)));
  }

  hear(change: OrderChange): void {
    if (change.version > (this.#news.get(change.id)?.version ?? 0))
      this.#news.set(change.id, change);
    this.#store.update(change.id, (order) => this.#withNews(order));
  }

  #withNews(order: Order): Order {
    const news = this.#news.get(order.id);
    return news && news.version > order.version ? { ...order, ...news } : order;
  }
}
