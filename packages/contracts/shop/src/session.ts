import { endpoint } from '@mortise/http';
import * as z from 'zod/mini';
import { Customer, Email, TriedPassword } from './account.ts';
import { Problem } from './problem.ts';

/** The reply to a sign-in or a refresh. */
export const SessionGrant = z.readonly(
  z.object({
    user: Customer,
    accessToken: z.string(),
    expiresInMs: z.int(),
    /** Absent when it travels in the cookie. */
    refreshToken: z.optional(z.string()),
  }),
);
export type SessionGrant = z.infer<typeof SessionGrant>;

/** A browser sends `{}`, and its cookie stands in. */
const Presented = z.object({ refreshToken: z.optional(z.string().check(z.maxLength(256))) });

/** Opens a session, or fails with `invalid-credentials`, `unconfirmed` or `rate-limited`. */
export const signIn = endpoint({
  method: 'POST',
  path: '/sessions',
  body: z.object({
    email: Email,
    password: TriedPassword,
    /** A client without cookies asks for `body`. */
    refreshTokenIn: z._default(z.enum(['cookie', 'body']), 'cookie'),
  }),
  response: SessionGrant,
  error: Problem,
  anonymous: true,
});

/**
 * Trades a refresh token for the next, which goes back the way that this one came. Fails with
 * `session-ended`. A spent token ends its session, after a short grace for a lost reply.
 */
export const refreshSession = endpoint({
  method: 'POST',
  path: '/sessions/refresh',
  body: Presented,
  response: SessionGrant,
  error: Problem,
  anonymous: true,
});

/** Ends a session and its access tokens. It succeeds if there is none. */
export const signOut = endpoint({
  method: 'POST',
  path: '/sessions/end',
  body: Presented,
  error: Problem,
  anonymous: true,
});
