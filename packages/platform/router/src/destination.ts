import { addressOf, parseAddress } from './address.ts';
import type { Destination } from './route.ts';

/** Goes there in place of the current history entry. */
export const replacing = (to: Destination): Destination => ({ ...to, mode: 'replace' });

/** Goes back, or to `fallback` if the user arrived on this page from outside the app. */
export const backOr = (fallback: Destination): Destination => ({ ...fallback, mode: 'back' });

/** Goes there with the current address as `returnTo`, for `returnOr` to come back to. */
export const detour = (to: Destination): Destination => ({ ...to, mode: 'detour' });

/** Ends a detour, such as sign-in: replaces it with the `returnTo` address, or with `fallback`. */
export const returnOr = (fallback: Destination): Destination => ({ ...fallback, mode: 'return' });

export function withReturn(address: string, returnTo: string): string {
  const url = parseAddress(address);
  url.searchParams.set('returnTo', returnTo);
  return addressOf(url);
}

/** The `returnTo` of an address, if it is a plain path. Anyone can write a link that sets it. */
export function returnAddress(address: string): string | undefined {
  const wanted = parseAddress(address).searchParams.get('returnTo');
  if (!wanted?.startsWith('/')) return undefined;
  // Judged after parsing, which drops tabs and dot segments and turns backslashes into slashes.
  const url = parseAddress(wanted);
  return url.pathname.startsWith('//') ? undefined : addressOf(url);
}
