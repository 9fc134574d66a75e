import { token } from '@mortise/core';
import type { Result } from '@mortise/core';
import type { AuthFailure } from './failure.ts';

export type AuthResult<T = void> = Promise<Result<T, AuthFailure>>;

/** Plain JSON: it is stored, so that the app knows its user while offline. */
export interface AuthUser {
  readonly id: string;
}

/** What a provider hands out at sign-in. */
export interface Grant<User extends AuthUser = AuthUser> {
  readonly user: User;
  readonly accessToken: string;
  /** Counted from now, so the device's clock need not agree with the server's. */
  readonly expiresInMs?: number | undefined;
  /** Leave it out if it lives in a cookie. */
  readonly refreshToken?: string | undefined;
  /** Whatever else the provider needs later, such as an ID token. */
  readonly extra?: Readonly<Record<string, string>> | undefined;
}

/** What a refresh gives. A user, refresh token or `extra` that is left out is kept. */
export type Renewal<User extends AuthUser = AuthUser> = Partial<Grant<User>> & {
  readonly accessToken: string;
};

/** `identifier` names an account: an email address, say. */
export interface AuthAbilities<Registration> {
  register(registration: Registration): AuthResult;
  confirm(input: { readonly identifier: string; readonly code: string }): AuthResult;
  resendCode(input: { readonly identifier: string }): AuthResult;
  startPasswordReset(input: { readonly identifier: string }): AuthResult;
  finishPasswordReset(input: {
    readonly identifier: string;
    readonly code: string;
    readonly password: string;
  }): AuthResult;
}

/**
 * Talks to one identity service, through `PlainHttp` if over HTTP. It keeps no session of its own:
 * `Auth` stores the grant, and calls `signIn`, `refresh` and `signOut` one at a time across tabs.
 */
export interface AuthProvider<
  Credentials = unknown,
  User extends AuthUser = AuthUser,
  Registration = unknown,
> extends Partial<AuthAbilities<Registration>> {
  /** `undefined` means that the page is leaving for the provider's own, and `resume` will finish. */
  signIn(credentials: Credentials): AuthResult<Grant<User> | undefined>;
  /** Fails with `refused` only if the service has definitely ended the session. */
  refresh(grant: Grant<User>): AuthResult<Renewal<User>>;
  /** Revokes a grant. The user is signed out locally already, whatever this returns. */
  signOut(grant: Grant<User>): AuthResult;
  /** Runs at start, to finish a sign-in that left the page. `undefined` if there was none. */
  resume?(): AuthResult<Grant<User> | undefined>;
}

/** The port that the app fills. */
export const AuthProvider = /* @__PURE__ */ token('AuthProvider').of<AuthProvider>();
