import { token } from '@mortise/core';
import type { Result } from '@mortise/core';
import type { UnexpectedFailure } from '../unexpected-failure.ts';
import type { Watchable } from '../watchable.ts';
import type { QueryOptions, QueryState } from './query-options.ts';

export interface CancelledFailure {
  readonly kind: 'cancelled';
  readonly message: string;
}

/** The session's cache of server data. It shows what it has, and then what is fresh. */
export interface Queries {
  /** A query to watch. It fetches when it gets a subscriber, and aborts when the last one leaves. */
  watch<Data, F>(options: QueryOptions<Data, F>): Watchable<QueryState<Data, F>>;
  /** The data if it is fresh, or else the outcome of asking for it. */
  fetch<Data, F>(
    options: QueryOptions<Data, F>,
  ): Promise<Result<Data, F | UnexpectedFailure | CancelledFailure>>;
  /** Replaces a query's data, with the reply to a change, say. An answer under way is ignored. */
  set<Data>(options: QueryOptions<Data, unknown>, data: NoInfer<Data>): void;
  /** Marks as stale each query whose key starts with `key`, and refreshes those being watched. */
  invalidate(key: readonly unknown[]): Promise<void>;
}

export const Queries = /* @__PURE__ */ token('Queries').of<Queries>();
