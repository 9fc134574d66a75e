import { authFailure } from '@mortise/auth';
import type { AuthFailure } from '@mortise/auth';
import { ok, token } from '@mortise/core';
import type { Result } from '@mortise/core';
import type { HttpFailure, PlainHttp } from '@mortise/http';
import {
  confirmEmail,
  finishPasswordReset,
  refreshSession,
  register,
  resendCode,
  signIn,
  signOut,
  startPasswordReset,
} from '@shop/contract';
import type { Problem, ProblemCode } from '@shop/contract';
import type { AuthProvider } from './auth.ts';
import { demoCustomer, isDemo } from './demo-customer.ts';

/** An optional port. A client with no cookies, such as the terminal, says `body`. */
export const RefreshTokenIn = token('RefreshTokenIn').of<'cookie' | 'body'>();

const kinds: Partial<Record<ProblemCode, AuthFailure['kind']>> = {
  'invalid-credentials': 'invalid-credentials',
  unconfirmed: 'unconfirmed',
  'invalid-code': 'invalid-code',
  'invalid-request': 'invalid-input',
  'rate-limited': 'rate-limited',
  'session-ended': 'refused',
};

/** Only the server's own word counts: a proxy's 401 page must not end a session. */
async function asAuth<T>(
  call: Promise<Result<T, HttpFailure<Problem>>>,
): Promise<Result<T, AuthFailure>> {
  return (await call).mapErr((failure) => {
    const code = failure.kind === 'status' ? failure.body?.code : failure.kind;
    return authFailure(
      Object.entries(kinds).find(([known]) => known === code)?.[1] ?? 'unavailable',
    );
  });
}

const demoGrant = { user: demoCustomer, accessToken: 'demo' };

/** The shop's own accounts. It answers for the demo customer without the server. */
export function createShopAuthProvider(
  http: PlainHttp,
  refreshTokenIn: 'cookie' | 'body' = 'cookie',
): AuthProvider {
  // The server confirms an address only together with its password, which is kept until then.
  let unconfirmedPassword = '';

  return {
    async signIn(credentials) {
      if (credentials === 'demo') return ok(demoGrant);
      const result = await asAuth(http.call(signIn, { body: { ...credentials, refreshTokenIn } }));
      if (result.isOk()) unconfirmedPassword = '';
      else if (result.error.kind === 'unconfirmed') unconfirmedPassword = credentials.password;
      return result;
    },
    refresh: async ({ user, refreshToken }) =>
      isDemo(user) ? ok(demoGrant) : asAuth(http.call(refreshSession, { body: { refreshToken } })),
    signOut: async ({ user, refreshToken }) =>
      isDemo(user) ? ok() : asAuth(http.call(signOut, { body: { refreshToken } })),
    register(body) {
      unconfirmedPassword = body.password;
      return asAuth(http.call(register, { body }));
    },
    confirm: ({ identifier: email, code }) =>
      asAuth(http.call(confirmEmail, { body: { email, code, password: unconfirmedPassword } })),
    resendCode: ({ identifier: email }) => asAuth(http.call(resendCode, { body: { email } })),
    startPasswordReset: ({ identifier: email }) =>
      asAuth(http.call(startPasswordReset, { body: { email } })),
    finishPasswordReset: ({ identifier: email, code, password }) =>
      asAuth(http.call(finishPasswordReset, { body: { email, code, password } })),
  };
}
