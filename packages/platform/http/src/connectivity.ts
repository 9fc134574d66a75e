import { err } from '@mortise/core';
import { computed, effect, signal, type ReadonlySignal } from '@preact/signals-core';
import { transportFailure } from './failure.ts';
import type { HttpInterceptor } from './interceptor.ts';

const probeMs = 5000;

// In Node, the global object is no event target.
const host: Partial<EventTarget> & Pick<typeof globalThis, 'fetch'> = globalThis;

/**
 * Whether the device is online. `navigator.onLine` can be stuck at false, so it is believed only
 * once a request has failed too. It listens and probes only while `isOnline` is watched.
 *
 * @example
 * connectivity.isOnline.subscribe((online) => (banner.hidden = online));
 */
export class Connectivity {
  readonly #probeUrl: string;
  readonly #simulated = signal(false);
  readonly #connected = signal(true);
  #stopWatching: (() => void) | undefined;

  readonly isOnline: ReadonlySignal<boolean> = computed(
    () => !this.#simulated.value && this.#connected.value,
    {
      watched: () => (this.#stopWatching = this.#watch()),
      unwatched: () => this.#stopWatching?.(),
    },
  );

  /** Any answer to a HEAD request for `probeUrl`, even a 404, proves a connection. */
  constructor(probeUrl: string) {
    this.#probeUrl = probeUrl;
  }

  /** Whether `simulateOffline` is on. */
  get isSimulated(): ReadonlySignal<boolean> {
    return this.#simulated;
  }

  /** While it is on, `isOnline` is false and every new attempt fails as `offline`, unsent. */
  simulateOffline(on: boolean): void {
    this.#simulated.value = on;
  }

  /** @internal Takes note of whether a request got through. */
  report(answered: boolean): void {
    this.#connected.value = answered || !deviceSaysOffline();
  }

  #watch(): () => void {
    const watching = new AbortController();
    const check = () => void this.#probe(watching.signal);
    for (const type of ['online', 'offline']) {
      host.addEventListener?.(type, check, { signal: watching.signal });
    }
    // A device that is stuck at offline sends no event when the connection returns.
    const stopPolling = effect(() => {
      const timer = this.#connected.value ? undefined : setInterval(check, probeMs);
      return () => clearInterval(timer);
    });
    queueMicrotask(check);
    return () => {
      watching.abort();
      stopPolling();
    };
  }

  async #probe(watching: AbortSignal): Promise<void> {
    const answered =
      !deviceSaysOffline() ||
      (await fetch(this.#probeUrl, {
        method: 'HEAD',
        mode: 'no-cors',
        cache: 'no-store',
        credentials: 'omit',
        signal: AbortSignal.any([watching, AbortSignal.timeout(probeMs)]),
      }).then(
        () => true,
        () => false,
      ));
    if (!watching.aborted) this.report(answered);
  }
}

export function trackConnectivity(connectivity: Connectivity): HttpInterceptor {
  return async (request, next) => {
    if (connectivity.isSimulated.peek()) return err(transportFailure('offline'));
    const result = await next(request);
    if (result.isErr() && result.error.kind !== 'network') return result;
    connectivity.report(result.isOk());
    return result.isErr() && deviceSaysOffline() ? err(transportFailure('offline')) : result;
  };
}

function deviceSaysOffline(): boolean {
  return typeof navigator === 'object' && 'onLine' in navigator && navigator.onLine === false;
}
