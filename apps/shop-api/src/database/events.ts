import type { Logger } from '@mortise/core';
import { sql } from 'drizzle-orm';
import type { Database, Inbox } from './database.ts';

interface Subscriber {
  readonly channel: string;
  readonly listener: (payload: string) => unknown;
  readonly onGap: (() => unknown) | undefined;
}

/** All events share one PostgreSQL channel, so subscribing takes no round trip and cannot fail. */
export const sharedChannel = 'shop_events';

/** Messages between all instances on one database, through NOTIFY and LISTEN. */
export class Events implements Inbox {
  readonly #subscribers = new Set<Subscriber>();
  readonly #logger: Logger;

  constructor(logger: Logger) {
    this.#logger = logger;
  }

  /** Sends when `tx` commits, and never if it rolls back. Send an id: the limit is about 8 kB. */
  async publish(tx: Database, channel: string, payload: string): Promise<void> {
    await tx.execute(
      sql`select pg_notify(${sharedChannel}, ${JSON.stringify([channel, payload])})`,
    );
  }

  /**
   * Listens from now until the returned function is called. `onGap` runs once a lost connection is
   * back: events may have been missed, so read the present state again.
   */
  subscribe(channel: string, listener: Subscriber['listener'], onGap?: () => unknown): () => void {
    const subscriber = { channel, listener, onGap };
    this.#subscribers.add(subscriber);
    return () => void this.#subscribers.delete(subscriber);
  }

  /** For the driver. */
  receive(message: string): void {
    this.#guard(() => {
      const [channel, payload] = JSON.parse(message) as [string, string];
      for (const subscriber of this.#subscribers) {
        if (subscriber.channel === channel) this.#guard(() => subscriber.listener(payload));
      }
    });
  }

  /** For the driver. */
  reportGap(): void {
    for (const { onGap } of this.#subscribers) this.#guard(() => onGap?.());
  }

  #guard(work: () => unknown): void {
    new Promise((resolve) => resolve(work())).catch((error: unknown) =>
      this.#logger.error('An event could not be delivered.', { error }),
    );
  }
}
