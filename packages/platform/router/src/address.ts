/** Parses an address inside the app. The origin is a stand-in, and is never contacted. */
export const parseAddress = (address: string): URL => new URL(`http://app.invalid${address}`);

export const addressOf = ({
  pathname,
  search,
  hash,
}: Pick<URL, 'pathname' | 'search' | 'hash'>): string => pathname + search + hash;

/** How a value is written in an address. A date is written in ISO form, which loses nothing. */
export const textOf = (value: unknown): string =>
  String(value instanceof Date ? (value.toJSON() ?? value) : value);

export function fillPath(name: string, path: string, values: object): string {
  const rest = new Map(Object.entries(values));
  const pathname = path.replace(/:(\w+)/g, (_match, param: string) => {
    const value = textOf(rest.get(param) ?? '');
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
    for (const each of [value].flat()) if (each != null) query.append(key, textOf(each));
  }
  return query.size > 0 ? `${pathname}?${query.toString()}` : pathname;
}
