const isAt = (url: URL, place: URL): boolean =>
  url.origin === place.origin && url.pathname === place.pathname;

/** Whether `url` is the provider's answer. The app may have other uses for `code` or `state`. */
export function isCallback(url: URL, redirectUri: URL): boolean {
  const has = (name: string): boolean => url.searchParams.has(name);
  return isAt(url, redirectUri) && has('state') && (has('code') || has('error'));
}

/** `wanted` if it is an address under `home`, and otherwise `home`. */
export function inAppAddress(wanted: unknown, home: URL, redirectUri: URL): URL {
  if (typeof wanted !== 'string' || !URL.canParse(wanted, home)) return home;
  const url = new URL(wanted, home);
  const base = home.href.replace(/\/?$/, '/');
  return url.href.startsWith(base) && !isCallback(url, redirectUri) ? url : home;
}
