import type { StandardSchemaV1 } from '@standard-schema/spec';

/** Parses an address inside the app. The origin is a stand-in, and is never contacted. */
export const parseAddress = (address: string): URL => new URL(`http://app.invalid${address}`);

export const addressOf = ({
  pathname,
  search,
  hash,
}: Pick<URL, 'pathname' | 'search' | 'hash'>): string => pathname + search + hash;

export function fillPath(name: string, path: string, values: object): string {
  const rest = new Map(Object.entries(values));
  const pathname = path.replace(/:(\w+)/g, (_match, param: string) => {
    const value = String(rest.get(param) ?? '');
    // No escape keeps a browser from collapsing a dot segment into another address.
    if (/^\.{0,2}$/.test(value)) {
      throw new TypeError(
        `The route ${name} cannot take ${JSON.stringify(value)} as its ${param}.`,
      );
    }
    rest.delete(param);
    return encodeURIComponent(value.toWellFormed());
  });
  const query = new URLSearchParams();
  for (const [key, value] of rest) {
    for (const each of [value].flat()) if (each != null) query.append(key, String(each));
  }
  return query.size > 0 ? `${pathname}?${query.toString()}` : pathname;
}

function validate(schema: StandardSchemaV1, input: object): StandardSchemaV1.Result<unknown> {
  const result = schema['~standard'].validate(input);
  if (result instanceof Promise) throw new TypeError("A route's schemas must be synchronous.");
  return result;
}

function read(schema: StandardSchemaV1, input: object): object | undefined {
  const result = validate(schema, input);
  return result.issues ? undefined : (result.value as object);
}

/** A list of one looks like a plain value, so a value that is refused is offered again as a list. */
function readQuery(schema: StandardSchemaV1, query: URLSearchParams): object | undefined {
  const input = (lists: readonly unknown[]): object =>
    Object.fromEntries(
      [...new Set(query.keys())].map((key) => {
        const all = query.getAll(key);
        return [key, all.length > 1 || lists.includes(key) ? all : all[0]];
      }),
    );
  const result = validate(schema, input([]));
  if (!result.issues) return result.value as object;
  const refused = result.issues.map(({ path: [first] = [] }) =>
    typeof first === 'object' ? first.key : first,
  );
  return read(schema, input(refused));
}

interface Readable {
  readonly path: string;
  readonly params?: StandardSchemaV1 | undefined;
  readonly search?: StandardSchemaV1 | undefined;
}

/** A route's parameters and query as its schemas read them, or `undefined` if they do not fit. */
export function readValues(route: Readable, { pathname, searchParams }: URL): object | undefined {
  const segments = pathname.split('/');
  const texts: Record<string, string> = {};
  try {
    for (const [index, part] of route.path.split('/').entries()) {
      if (part.startsWith(':')) texts[part.slice(1)] = decodeURIComponent(segments[index]!);
    }
  } catch {
    return undefined;
  }
  const params = route.params ? read(route.params, texts) : texts;
  const search = route.search ? readQuery(route.search, searchParams) : {};
  return params && search && { ...search, ...params };
}
