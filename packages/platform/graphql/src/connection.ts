import type { AccessTokens } from '@mortise/http';
import type { Client } from 'graphql-ws/client';
import { failures, type ClosedFailure } from './failure.ts';
import type { Operation } from './operation.ts';
import { errorsOf, type IsAuthError } from './reply.ts';
import { runSocket } from './socket.ts';

export interface ConnectionOptions {
  readonly url: string;
  readonly tokens: AccessTokens | undefined;
  readonly pingIntervalMs: number;
  readonly reconnectDelayMs: (failures: number) => number;
  readonly isAuthError: IsAuthError;
}

export interface Subscriber {
  readonly payload: Operation['payload'];
  receive(reply: unknown): void;
  setOnline(isOnline: boolean): void;
  end(failure?: ClosedFailure): void;
}

/** 4403 is what graphql-ws's server sends when its `onConnect` says no. */
const refusals = [4401, 4403];
const protocolErrors = [4400, 4406, 4409, 4429];

/** One socket, shared by a client's subscriptions and kept connected for as long as there are any. */
export class Connection {
  readonly #options: ConnectionOptions;
  /** Each with what stops it on the current socket. */
  readonly #subscribers = new Map<Subscriber, (() => void) | undefined>();
  #running: AbortController | undefined;
  #attach: ((subscriber: Subscriber) => void) | undefined;

  constructor(options: ConnectionOptions) {
    this.#options = options;
  }

  add(subscriber: Subscriber): void {
    this.#subscribers.set(subscriber, undefined);
    this.#attach?.(subscriber);
    if (this.#running) return;
    this.#running = new AbortController();
    void this.#stayConnected(this.#running.signal);
  }

  remove(subscriber: Subscriber): void {
    this.#subscribers.get(subscriber)?.();
    if (!this.#subscribers.delete(subscriber) || this.#subscribers.size > 0) return;
    this.#running?.abort();
    this.#running = undefined;
  }

  async #stayConnected(signal: AbortSignal): Promise<void> {
    const { url, tokens, pingIntervalMs, reconnectDelayMs } = this.#options;
    // Only a connection that lasts clears these: a server may accept one and close it at once.
    let failed = 0;
    let hasRenewed = false;

    while (!signal.aborted) {
      const current = await tokens?.get(url);
      if (signal.aborted) return;
      if (current?.isErr() && current.error.kind === 'cancelled') return this.#endAll();

      if (!current?.isErr()) {
        const token = current?.unwrapOr(undefined);
        const canRenew = (): boolean => token !== undefined && !hasRenewed;
        const code = await runSocket({
          url,
          token,
          pingIntervalMs,
          signal,
          onOpen: (client, drop) => this.#open(client, () => canRenew() && (drop(4401), true)),
          onPong: () => ((failed = 0), (hasRenewed = false)),
          onEnd: () => (this.#attach = undefined),
        });
        if (signal.aborted) return;
        if (protocolErrors.includes(code)) return this.#endAll(failures.closed(code, false));
        if (refusals.includes(code)) {
          if (!canRenew()) return this.#endAll(failures.closed(code, true));
          const renewed = await tokens!.renew(token!);
          if (signal.aborted) return;
          hasRenewed = renewed.isOk();
          if (renewed.isOk() && renewed.value === undefined) return this.#endAll();
        }
      }

      for (const subscriber of this.#subscribers.keys()) subscriber.setOnline(false);
      await pause(reconnectDelayMs(failed++), signal);
    }
  }

  /** `renew` drops the socket for one with a new token, or returns false if that has been tried. */
  #open(client: Client, renew: () => boolean): void {
    const attach = (subscriber: Subscriber): void => {
      const isLive = (): boolean => this.#attach === attach;
      let isFirst = true;
      const next = (reply: unknown): void => {
        if (!isLive()) return;
        // The token may have expired since the socket opened.
        if (isFirst && errorsOf(reply).some(this.#options.isAuthError) && renew()) return;
        isFirst = false;
        subscriber.receive(reply);
      };
      const complete = (): void => {
        if (isLive()) subscriber.end();
      };
      const error = (errors: unknown): void => (next({ errors }), complete());
      this.#subscribers.set(
        subscriber,
        client.subscribe(subscriber.payload, { next, error, complete }),
      );
      subscriber.setOnline(true);
    };
    this.#attach = attach;
    for (const subscriber of this.#subscribers.keys()) attach(subscriber);
  }

  #endAll(failure?: ClosedFailure): void {
    for (const subscriber of this.#subscribers.keys()) subscriber.end(failure);
  }
}

function pause(ms: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(wake, ms);
    signal.addEventListener('abort', wake);
    function wake(): void {
      clearTimeout(timer);
      signal.removeEventListener('abort', wake);
      resolve();
    }
  });
}
