import type { Context } from 'hono';
import { deleteCookie, getCookie, setCookie } from 'hono/cookie';
import { sessionSeconds } from './sessions.ts';

const name = 'shop_refresh';

const attributes = ({ req }: Context) =>
  ({
    httpOnly: true,
    sameSite: 'Strict',
    path: '/api/sessions',
    // TLS ends at a proxy, but a browser names the page's own scheme with every POST.
    secure:
      req.header('origin')?.startsWith('https:') || req.header('x-forwarded-proto') === 'https',
  }) as const;

/** Keeps a browser's refresh token out of reach of scripts. */
export const refreshCookie = {
  read: (context: Context): string | undefined => getCookie(context, name),
  write: (context: Context, token: string): void =>
    setCookie(context, name, token, { ...attributes(context), maxAge: sessionSeconds }),
  clear: (context: Context): void => void deleteCookie(context, name, attributes(context)),
};

/**
 * `SameSite` lets sibling subdomains through; this does not. In a browser too old to say where a
 * request is from, the JSON body needs a preflight, which this server never grants.
 */
export function isCrossOrigin({ req }: Context): boolean {
  return (req.header('sec-fetch-site') ?? 'same-origin') !== 'same-origin';
}
