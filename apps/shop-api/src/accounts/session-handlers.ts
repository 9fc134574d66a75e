import { err, ok } from '@mortise/core';
import { refreshSession, signIn, signOut, type SessionGrant } from '@shop/contract';
import type { Context } from 'hono';
import { handle } from '../server/handlers.ts';
import { problem } from '../server/problem.ts';
import { Accounts, invalidCredentials } from './accounts.ts';
import { RateLimits } from './rate-limits.ts';
import { isCrossOrigin, refreshCookie } from './refresh-cookie.ts';
import { Sessions, type Grant } from './sessions.ts';

const crossSite = problem('cross-site-request', 'Only the shop’s own pages may use its sessions.');

export const sessionHandlers = [
  handle(signIn, [Accounts, Sessions, RateLimits], async (input, accounts, sessions, limits) => {
    const { body, context } = input;
    if (isCrossOrigin(context)) return err(crossSite);
    const user = await limits.guard('sign-in', input, () => accounts.authenticate(body));
    if (user.isErr()) return err(user.error);
    const grant = await sessions.open(user.value);
    if (!grant) return err(invalidCredentials);
    await limits.forgiveSignIn(input);
    return ok(body.refreshTokenIn === 'body' ? grant : moveToCookie(context, grant));
  }),

  handle(refreshSession, [Sessions], async ({ body, context }, sessions) => {
    if (isCrossOrigin(context)) return err(crossSite);
    const grant = await sessions.refresh(body.refreshToken ?? refreshCookie.read(context) ?? '');
    if (!grant) return err(problem('session-ended', 'Sign in again.'));
    return ok(body.refreshToken === undefined ? moveToCookie(context, grant) : grant);
  }),

  handle(signOut, [Sessions], async ({ body, context }, sessions) => {
    if (isCrossOrigin(context)) return err(crossSite);
    await sessions.end(body.refreshToken ?? refreshCookie.read(context) ?? '');
    if (body.refreshToken === undefined) refreshCookie.clear(context);
    return ok(undefined);
  }),
];

function moveToCookie(context: Context, { refreshToken, ...rest }: Grant): SessionGrant {
  refreshCookie.write(context, refreshToken);
  return rest;
}
