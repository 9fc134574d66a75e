import { QueryObserver } from '@tanstack/query-core';
import type { QueryClient, QueryObserverOptions } from '@tanstack/query-core';
import type { UnexpectedFailure } from '../unexpected-failure.ts';
import type { Watchable } from '../watchable.ts';
import type { QueryState } from './query-options.ts';

/** Carries a `Result`'s failure through TanStack Query, which knows only of exceptions. */
export class QueryFailed<F> extends Error {
  readonly failure: F | UnexpectedFailure;

  constructor(failure: F | UnexpectedFailure) {
    super('A query failed.');
    this.failure = failure;
  }
}

export type ClientOptions<Data, F> = QueryObserverOptions<Data, QueryFailed<F>>;

function differ<T extends object>(a: T, b: T): boolean {
  return (Object.keys(a) as (keyof T)[]).some((key) => !Object.is(a[key], b[key]));
}

/** `peek` reads the cache itself and starts nothing, so a render that is thrown away costs nothing. */
export function watchQuery<Data, F>(
  client: QueryClient,
  options: ClientOptions<Data, F>,
  online: Watchable<boolean>,
): Watchable<QueryState<Data, F>> {
  const refetch = (): void => void new QueryObserver(client, options).refetch();
  let snapshot: QueryState<Data, F> | undefined;

  function peek(): QueryState<Data, F> {
    const state = client.getQueryState<Data, QueryFailed<F>>(options.queryKey);
    const isFetching = state?.fetchStatus === 'fetching';
    const isPaused = !!state?.error && !isFetching && !online.peek();
    const next = { data: state?.data, error: state?.error?.failure, isFetching, isPaused, refetch };
    if (!snapshot || differ(next, snapshot)) snapshot = next;
    return snapshot;
  }

  function subscribe(listener: (value: QueryState<Data, F>) => void): () => void {
    let told: QueryState<Data, F> | undefined;
    const tell = (): void => {
      if (told !== peek()) listener((told = peek()));
    };
    const stops = [new QueryObserver(client, options).subscribe(tell), online.subscribe(tell)];
    tell();
    return () => stops.forEach((stop) => stop());
  }

  return { peek, subscribe };
}
