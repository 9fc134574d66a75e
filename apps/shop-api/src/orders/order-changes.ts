import { OrderChange } from '@shop/contract';
import type { Database } from '../database/database.ts';
import type { Events } from '../database/events.ts';

const channelOf = (userId: string): string => `orders/${userId}`;

/** Carries news of an order to its owner, on whichever instance they listen. */
export class OrderChanges {
  readonly #events: Events;

  constructor(events: Events) {
    this.#events = events;
  }

  /** Goes out when `tx` commits. */
  announce(
    tx: Database,
    userId: string,
    { id, number, status, version }: OrderChange,
  ): Promise<void> {
    return this.#events.publish(
      tx,
      channelOf(userId),
      JSON.stringify({ id, number, status, version }),
    );
  }

  /** Listens until the returned function is called. `onGap` says that changes may have been missed. */
  watch(userId: string, listener: (change: OrderChange) => unknown, onGap: () => void): () => void {
    return this.#events.subscribe(
      channelOf(userId),
      (payload) => listener(OrderChange.parse(JSON.parse(payload))),
      onGap,
    );
  }
}
