import { signal } from '@preact/signals-core';
import type { ReadonlySignal } from '@preact/signals-core';
import type { OrderChange } from '@shop/contract';
import type { OrdersApi } from './orders-api.ts';

/** `interrupted` mends itself. `stopped` lasts until everyone has left and someone watches again. */
export type LiveStatus = 'connecting' | 'live' | 'interrupted' | 'stopped';

interface Listeners {
  readonly changed: (change: OrderChange) => void;
  /** Whatever happened before this moment went unheard. */
  readonly connected: () => void;
}

/** The state of a subscription that is open only while this signal has a subscriber. */
export function liveUpdates(
  api: OrdersApi,
  { changed, connected }: Listeners,
): ReadonlySignal<LiveStatus> {
  let watching: AbortController | undefined;

  async function follow(left: AbortSignal): Promise<void> {
    await api.follow(changed, {
      signal: left,
      onInterrupted: () => (status.value = 'interrupted'),
      onConnected() {
        status.value = 'live';
        connected();
      },
    });
    if (!left.aborted) status.value = 'stopped';
  }

  const status = signal<LiveStatus>('connecting', {
    watched() {
      watching = new AbortController();
      void follow(watching.signal);
    },
    unwatched() {
      watching?.abort();
      status.value = 'connecting';
    },
  });
  return status;
}
