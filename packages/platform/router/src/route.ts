import type { Flag } from '@mortise/core';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { fillPath } from './address.ts';

export interface AnyRoute {
  readonly name: string;
  readonly path: string;
  readonly params?: StandardSchemaV1 | undefined;
  readonly search?: StandardSchemaV1 | undefined;
  readonly parent?: AnyRoute | undefined;
  readonly public?: boolean | undefined;
  readonly flag?: Flag<boolean> | undefined;
}

/** Where a navigation goes, and how. Made by a route's `to`; `router.link` turns it into a link. */
export interface Destination {
  readonly route: AnyRoute;
  /** The path and query, without the app's base path. */
  readonly address: string;
  readonly mode: 'push' | 'replace' | 'back' | 'detour' | 'return';
}

type ParamName<Path extends string> = Path extends `${string}/:${infer Rest}`
  ? Rest extends `${infer Name}/${infer Tail}`
    ? Name | ParamName<`/${Tail}`>
    : Rest
  : never;

/** The output's types, with the input's optional keys: a value with a default need not be given. */
type Given<In, Out> = { readonly [K in keyof In]: K extends keyof Out ? Out[K] : never };
type Flat<T> = { readonly [K in keyof T]: T[K] } & {};

/** An address that a feature answers to. `Values` is what its screen reads. */
export interface Route<Values, Input = Values> extends AnyRoute {
  /** Fills in the path's parameters. The other values go into the query. */
  to(...values: {} extends Input ? [values?: Input] : [values: Input]): Destination;
  /** For the compiler only. */
  readonly values?: Values;
}

export interface RouteOptions<Path extends string, Params, SearchInput, Search> {
  readonly name: string;
  /** The whole path, even under a parent, with `:name` for each parameter. */
  readonly path: Path;
  /**
   * Reads the path's parameters, which are otherwise any text. A value arrives as text, or as a
   * number, bigint, boolean or date if the schema refuses the text.
   */
  readonly params?: StandardSchemaV1<unknown, Params>;
  /** Reads the query. A value arrives as for `params`, or as a list if the schema wants one. */
  readonly search?: StandardSchemaV1<SearchInput, Search>;
  /** Its screen stays mounted, and shows this route's through `useOutlet`. */
  readonly parent?: AnyRoute;
  /** A route needs a signed-in user unless it, and each of its parents, says this. */
  readonly public?: boolean;
  /** While this flag is off, the route is not found and its navigation item is hidden. */
  readonly flag?: Flag<boolean>;
}

/**
 * Declares a route. A module binds it to a screen with `screen`. An address that does not fit its
 * schemas shows the not-found screen.
 *
 * @example
 * export const productRoute = defineRoute({ name: 'product', path: '/products/:slug', public: true });
 * productRoute.to({ slug: 'tarn-jug' });
 */
export function defineRoute<
  const Path extends `/${string}`,
  Params extends Record<ParamName<Path>, unknown> = Record<ParamName<Path>, string>,
  SearchInput = object,
  Search = object,
>(
  options: RouteOptions<Path, Params, SearchInput, Search>,
): Route<Flat<Params & Search>, Flat<Params & Given<SearchInput, Search>>> {
  const { name, path, parent } = options;
  if (!/^\/$|^(\/(:\w+|[^/:*?#]+))+\/?$/.test(path)) {
    throw new TypeError(
      `The route ${name} has the path ${path}.\nUse plain segments and \`:name\` only.`,
    );
  }
  if (parent && !`${path}/`.startsWith(parent.path.replace(/\/?$/, '/'))) {
    throw new TypeError(
      `The route ${name} is under ${parent.name}.\nStart its path with ${parent.path}.`,
    );
  }
  const route = {
    ...options,
    to: (values: object = {}): Destination => ({
      route,
      address: fillPath(name, path, values),
      mode: 'push',
    }),
  };
  return route as never;
}

/** A route after its parents, the outermost first. */
export function lineage(route: AnyRoute): AnyRoute[] {
  return route.parent ? [...lineage(route.parent), route] : [route];
}

export const isProtected = (route: AnyRoute): boolean =>
  lineage(route).some((each) => !each.public);
