import * as z from 'zod/mini';

/** Where a navigation goes. Made by a route's `to`. */
export interface Destination {
  readonly route: AnyRoute;
  /** The address, for a link. */
  readonly href: string;
}

type ParamName<Path extends string> = Path extends `${string}/:${infer Rest}`
  ? Rest extends `${infer Name}/${infer Tail}`
    ? Name | ParamName<`/${Tail}`>
    : Rest
  : never;

export type Params<Path extends string> = Readonly<Record<ParamName<Path>, string>>;

type SearchSchema = z.core.$ZodType<object>;

export interface AnyRoute {
  readonly name: string;
  readonly path: string;
  readonly search: SearchSchema | undefined;
  readonly public: boolean;
}

type Values<Path extends string, Search> = Params<Path> & Partial<Search>;

/** An address that a feature answers to. */
export interface Route<Path extends string, Search = object> extends AnyRoute {
  readonly path: Path;
  readonly search: z.core.$ZodType<Search & object> | undefined;
  /** Fills in the path's parameters. The other values go into the query. */
  to(
    ...values: [ParamName<Path>] extends [never]
      ? [values?: Partial<Search>]
      : [values: Values<Path, Search>]
  ): Destination;
}

export interface RouteOptions<Path extends string, Search> {
  readonly name: string;
  /** With `:name` for each parameter. */
  readonly path: Path;
  /** Reads the query, whose values arrive as strings. */
  readonly search?: z.core.$ZodType<Search & object>;
  /** A route needs a signed-in user unless it says this. */
  readonly public?: boolean;
}

/**
 * Declares a route. A module binds it to a screen with `screen`.
 *
 * @example
 * export const productRoute = defineRoute({ name: 'product', path: '/products/:slug', public: true });
 * productRoute.to({ slug: 'tarn-jug' }).href; // '/products/tarn-jug'
 */
export function defineRoute<const Path extends `/${string}`, Search = object>(
  options: RouteOptions<Path, Search>,
): Route<Path, Search> {
  const { name, path, search } = options;
  const route: Route<Path, Search> = {
    name,
    path,
    search,
    public: options.public ?? false,
    to: (values?: object) => ({ route, href: fillPath(route, values ?? {}) }),
  };
  return route;
}

function fillPath({ name, path }: AnyRoute, values: object): string {
  const rest = new Map(Object.entries(values).filter(([, value]) => value !== undefined));
  const pathname = path.replace(/:([^/]+)/g, (_match, param: string) => {
    const value = String(rest.get(param) ?? '');
    // No escape keeps a browser from collapsing a dot segment into another address.
    if (/^\.{0,2}$/.test(value)) {
      throw new TypeError(
        `The route ${name} cannot take ${JSON.stringify(value)} as its ${param}.`,
      );
    }
    rest.delete(param);
    return encodeURIComponent(value);
  });
  const query = new URLSearchParams([...rest]).toString();
  return query ? `${pathname}?${query}` : pathname;
}

/** The query as the route's schema reads it, or `undefined` if it does not fit. */
export function readSearch(route: AnyRoute, query: string): object | undefined {
  if (!route.search) return {};
  return z.safeParse(route.search, Object.fromEntries(new URLSearchParams(query))).data;
}
