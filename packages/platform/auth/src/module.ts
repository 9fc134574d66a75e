import {
  bootable,
  contribute,
  coreModule,
  defineModule,
  Flags,
  Logger,
  optional,
  scoped,
  SecureStorage,
  secureStorageModule,
  Session,
  singleton,
  token,
} from '@mortise/core';
import type { Module, Scope, Token } from '@mortise/core';
import { AccessTokens, HttpConfig, HttpInterceptors } from '@mortise/http';
import { Auth } from './auth.ts';
import type { AuthChange } from './auth.ts';
import { UserFollower } from './follow-user.ts';
import { AuthProvider } from './provider.ts';
import type { AuthUser } from './provider.ts';
import { ScopeTokens } from './scope-tokens.ts';

export interface AuthConfig {
  /** Where the token may go. The default is the origin of `HttpConfig`'s base URL. */
  readonly origins?: readonly string[];
  /** Keeps two apps on one origin apart. */
  readonly name?: string;
  /** How long to wait for another tab. The default is 10 seconds. */
  readonly lockTimeoutMs?: number;
}

/** An optional port. */
export const AuthConfig = token('AuthConfig').of<AuthConfig>();

// A bootable, so that the first session scope opens for the right user.
const Restored = token('Restored').of<{ resumed: AuthChange | undefined }>();

/**
 * Exports `Auth`, adds the bearer interceptor to `Http`, and restarts the session when the user
 * changes. The app supplies `AuthProvider` and `SecureStorageAdapter`.
 */
export const authModule: Module<typeof Auth | typeof AccessTokens, never> = defineModule({
  name: 'auth',
  imports: [coreModule, secureStorageModule],
  requires: [AuthProvider],
  providers: [
    singleton(
      Auth,
      [AuthProvider, SecureStorage, Logger, optional(AuthConfig)],
      (provider, storage, logger, config) => new Auth({ ...config, provider, storage, logger }),
    ),
    bootable(Restored, [Auth], async (auth) => ({ resumed: await auth.restore() })),
    // Eager, because by the time of a first request the user may already be another.
    scoped(
      ScopeTokens,
      [Auth, optional(AuthConfig), optional(HttpConfig)],
      (auth, config, http) =>
        new ScopeTokens(auth, config?.origins ?? (http ? [http.baseUrl] : [])),
      { eager: true },
    ),
    scoped(AccessTokens, [ScopeTokens], (tokens) => tokens),
  ],
  exports: [Auth, AccessTokens],
  contributes: [contribute(HttpInterceptors, [ScopeTokens], (tokens) => tokens.bearer)],
  async onStart({ get, find }) {
    const [auth, session, logger, flags] = [get(Auth), get(Session), get(Logger), find(Flags)];
    const tokensOf = (scope: Scope): ScopeTokens => scope.within(authModule).get(ScopeTokens);
    const follower = new UserFollower(session, logger, tokensOf);
    const identify = (user?: AuthUser): void =>
      void flags?.setContext(user ? { targetingKey: user.id } : {});
    auth.onChange((change) => {
      identify(change.user);
      return follower.follow(change);
    });

    const user = auth.user.peek();
    if (user) identify(user);
    // Another tab may have changed the user since the first scope opened.
    if (!tokensOf(session.scope).isCurrent) await session.restart();
    // Not awaited: a hook that waits for the network must not make the start time out.
    const { resumed } = get(Restored);
    if (resumed) void follower.runHooks('signedIn', resumed);
  },
});

/** `Auth`, its port and its manifest, as one app's provider types them. */
export interface TypedAuth<Credentials, User extends AuthUser, Registration> {
  readonly Auth: Token<Auth<Credentials, User, Registration>, 'Auth'>;
  readonly AuthProvider: Token<AuthProvider<Credentials, User, Registration>, 'AuthProvider'>;
  readonly authModule: Module<this['Auth'] | typeof AccessTokens, never>;
}

/**
 * Gives the same two keys and manifest back, typed for the app's credentials and user.
 *
 * @example
 * export const { Auth, AuthProvider, authModule } = defineAuth<Credentials, Customer>();
 */
export function defineAuth<
  Credentials,
  User extends AuthUser = AuthUser,
  Registration = never,
>(): TypedAuth<Credentials, User, Registration> {
  return { Auth, AuthProvider, authModule } as never;
}
