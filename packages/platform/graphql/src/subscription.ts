import { err } from '@mortise/core';
import type { Connection, Subscriber } from './connection.ts';
import type { GraphqlDocument } from './document.ts';
import type { GraphqlResult } from './failure.ts';
import { prepare } from './operation.ts';
import { decodeReply, type IsAuthError } from './reply.ts';

/** What `subscribe` takes besides variables. The callbacks run in order with the events. */
export interface SubscribeOptions {
  /** Ends the subscription. */
  readonly signal?: AbortSignal;
  /** It is connected, at first or again. Refetch here to miss nothing since an earlier query. */
  readonly onConnected?: () => void;
  /** The connection is down, and the client is reconnecting. */
  readonly onInterrupted?: () => void;
  /** It is back. What happened in between is lost, so refetch. */
  readonly onResumed?: () => void;
}

export interface Subscription<Data> extends SubscribeOptions {
  readonly document: GraphqlDocument<Data>;
  readonly variables?: unknown;
  readonly isAuthError: IsAuthError;
}

/** Each iteration subscribes anew, and lasts until one of `signals` aborts. */
export function subscribe<Data>(
  connection: Connection,
  subscription: Subscription<Data>,
  signals: readonly AbortSignal[],
): AsyncIterable<GraphqlResult<Data>> {
  return {
    [Symbol.asyncIterator]() {
      const left = new AbortController();
      const results = follow(connection, subscription, AbortSignal.any([left.signal, ...signals]));
      return {
        next: () => results.next(),
        // A generator's own `return` waits for the next event, which may never come.
        return: () => (left.abort(), results.return()),
      };
    },
  };
}

async function* follow<Data>(
  connection: Connection,
  { document, variables, isAuthError, onConnected, onInterrupted, onResumed }: Subscription<Data>,
  signal: AbortSignal,
): AsyncGenerator<GraphqlResult<Data>, void> {
  const operation = await prepare('subscription', document, variables);
  if (signal.aborted) return;
  if (operation.isErr()) return yield err(operation.error);

  type Step = () => Promise<GraphqlResult<Data>> | GraphqlResult<Data> | undefined;
  const steps: Step[] = [];
  let wake: (() => void) | undefined;
  let [wasOnline, hasEnded] = [true, false];
  const push = (step: Step): void => (steps.push(step), wake?.());

  const subscriber: Subscriber = {
    payload: operation.value.payload,
    receive: (reply) => push(() => decodeReply(document, reply, isAuthError)),
    setOnline(isOnline) {
      const tell = isOnline ? onResumed : onInterrupted;
      if (isOnline !== wasOnline) push(() => (tell?.(), undefined));
      if (isOnline) push(() => (onConnected?.(), undefined));
      wasOnline = isOnline;
    },
    end(failure) {
      if (hasEnded) return;
      hasEnded = true;
      connection.remove(subscriber);
      push(() => failure && err(failure));
    },
  };
  const end = (): void => subscriber.end();
  signal.addEventListener('abort', end);
  connection.add(subscriber);

  try {
    // After an abort, what is still queued is dropped: it may belong to a user who has left.
    while (!signal.aborted && (steps.length > 0 || !hasEnded)) {
      if (steps.length === 0) await new Promise<void>((resolve) => (wake = resolve));
      const result = await steps.shift()?.();
      if (result && !signal.aborted) yield result;
    }
  } finally {
    signal.removeEventListener('abort', end);
    end();
  }
}
