import { useMemo } from 'react';
import { useLocation, useParams } from 'react-router';
import { readSearch } from './route.ts';
import type { Params, Route } from './route.ts';

/**
 * The path parameters and the query of the route that is showing, as `to` takes them.
 *
 * @example
 * const { slug } = useRoute(productRoute);
 */
export function useRoute<Path extends string, Search>(
  route: Route<Path, Search>,
): Params<Path> & Search {
  const params = useParams();
  const { search } = useLocation();
  return useMemo(
    () => ({ ...readSearch(route, search), ...params }) as Params<Path> & Search,
    [route, search, params],
  );
}
