import { useService, useWatch } from '@mortise/react';
import { hashKey } from '@tanstack/query-core';
import { useMemo, useState } from 'react';
import { Queries } from '../query/queries.ts';
import type { QueryOptions, QueryState } from '../query/query-options.ts';

export interface UseQueryOptions {
  /** While a new key loads, goes on showing the data of the one before: for paging and search. */
  readonly keepPrevious?: boolean;
}

/**
 * Watches a query. The options may be made anew by each render: their `key` is their identity. The
 * surrounding module must see `Queries`.
 *
 * @example
 * const products = useQuery(catalog.products({ page }), { keepPrevious: true });
 */
export function useQuery<Data, F>(
  options: QueryOptions<Data, F>,
  { keepPrevious = false }: UseQueryOptions = {},
): QueryState<Data, F> {
  const queries = useService(Queries);
  const hash = hashKey(options.key);
  // oxlint-disable-next-line react-hooks/exhaustive-deps -- the hash stands for the options
  const snapshot = useWatch(useMemo(() => queries.watch(options), [queries, hash]));

  // Kept with its source, so that one session's data never stands in for another's.
  const [shown, setShown] = useState({ queries, data: snapshot.data });
  const isLoading = snapshot.data === undefined && snapshot.error === undefined;
  if (keepPrevious && !isLoading && (shown.data !== snapshot.data || shown.queries !== queries)) {
    setShown({ queries, data: snapshot.data });
  }
  const previous = keepPrevious && isLoading && shown.queries === queries ? shown.data : undefined;
  return useMemo(
    () => (previous === undefined ? snapshot : { ...snapshot, data: previous, isFetching: true }),
    [snapshot, previous],
  );
}
