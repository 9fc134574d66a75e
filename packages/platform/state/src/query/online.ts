import { token } from '@mortise/core';
import { onlineManager } from '@tanstack/query-core';
import type { Watchable } from '../watchable.ts';

/**
 * An optional port: whether there is a connection. Without it, queries believe the browser.
 *
 * @example
 * singleton(Online, [Connectivity], ({ isOnline }) => isOnline)
 */
export const Online = /* @__PURE__ */ token('Online').of<Watchable<boolean>>();

export function browserOnline(): Watchable<boolean> {
  // TanStack assumes a connection at first, so a page opened offline would miss its return.
  onlineManager.setOnline(globalThis.navigator?.onLine ?? true);
  return {
    peek: () => onlineManager.isOnline(),
    subscribe(listener) {
      listener(onlineManager.isOnline());
      return onlineManager.subscribe(listener);
    },
  };
}
