import { err, ok } from '@mortise/core';
import { ErrorResponse, OidcClient, WebStorageStateStore } from 'oidc-client-ts';
import type { IdTokenClaims, SigninResponse } from 'oidc-client-ts';
import { authFailure } from '../failure.ts';
import type { AuthFailure } from '../failure.ts';
import type { AuthProvider, AuthResult, Renewal } from '../provider.ts';
import { inAppAddress, isCallback } from './address.ts';

export interface OidcCredentials {
  /** Where to come back to. The default is the current address; one outside the app means `home`. */
  readonly returnTo?: string;
  readonly loginHint?: string;
}

export interface OidcUser {
  /** The `sub` claim. */
  readonly id: string;
  /** As they were at sign-in. */
  readonly claims: IdTokenClaims;
}

export interface OidcProviderOptions {
  /** The issuer, which serves `/.well-known/openid-configuration`. */
  readonly authority: string;
  /** A public client: a browser can keep no secret. */
  readonly clientId: string;
  /** An address of this app that is registered with the issuer. It may be a path. */
  readonly redirectUri: string;
  /** The app's base path. The default is `/`. */
  readonly home?: string;
  /** The default is `openid profile email offline_access`. */
  readonly scope?: string;
  /** The default, `login consent`, lets another user sign in and lets `offline_access` count. */
  readonly prompt?: string;
  /** Added to the authorization request: an `audience`, say. */
  readonly params?: Readonly<Record<string, string>>;
  /** Adds the claims of the UserInfo endpoint at sign-in. */
  readonly loadUserInfo?: boolean;
  /** Bounds each step, all its requests included. The default is 10 seconds. */
  readonly timeoutMs?: number;
}

/** The OAuth errors that mean something definite in one step. Any other is `unavailable`. */
type Meanings = ReadonlyMap<string | null, AuthFailure['kind']>;
const whenRefreshing: Meanings = new Map([['invalid_grant', 'refused']]);
const whenResuming: Meanings = new Map([['access_denied', 'cancelled']]);

const tokensOf = (response: SigninResponse): Omit<Renewal, 'user'> => ({
  accessToken: response.access_token,
  refreshToken: response.refresh_token,
  expiresInMs: response.expires_in === undefined ? undefined : response.expires_in * 1000,
  extra: response.id_token ? { idToken: response.id_token } : undefined,
});

/** Signs in on an OpenID provider's own page, by authorization code with PKCE. Browsers only. */
export function createOidcProvider(
  options: OidcProviderOptions,
): AuthProvider<OidcCredentials, OidcUser, never> {
  const { timeoutMs = 10_000 } = options;
  const redirectUri = new URL(options.redirectUri, location.origin);
  const home = new URL(options.home ?? '/', location.origin);

  // Built for each step, since merely naming `sessionStorage` throws where storage is blocked.
  const connect = (loadUserInfo = false): OidcClient =>
    new OidcClient({
      authority: options.authority,
      client_id: options.clientId,
      redirect_uri: redirectUri.href,
      scope: options.scope ?? 'openid profile email offline_access',
      prompt: options.prompt ?? 'login consent',
      extraQueryParams: options.params,
      loadUserInfo,
      // A revocation's answer is empty, and issuers label it as they like.
      revokeTokenAdditionalContentTypes: ['text/'],
      requestTimeoutInSeconds: timeoutMs / 1000,
      stateStore: new WebStorageStateStore({ prefix: 'mortise.oidc.', store: sessionStorage }),
    });

  /** The library's own timeout misses bodies and the code exchange, and its errors hold tokens. */
  async function attempt<T>(step: () => Promise<T>, meanings?: Meanings): AuthResult<T> {
    const late = Promise.withResolvers<never>();
    const timer = setTimeout(late.reject, timeoutMs);
    try {
      return ok(await Promise.race([step(), late.promise]));
    } catch (error) {
      const kind = error instanceof ErrorResponse ? meanings?.get(error.error) : undefined;
      return err(authFailure(kind ?? 'unavailable'));
    } finally {
      clearTimeout(timer);
    }
  }

  return {
    async signIn({ returnTo = location.href, loginHint }) {
      if (!crypto.subtle) {
        return err(authFailure('unsupported', 'Signing in needs a secure (HTTPS) address.'));
      }
      const nonce = crypto.getRandomValues(new Uint32Array(4)).join('-');
      const request = await attempt(() =>
        connect().createSigninRequest({ state: returnTo, login_hint: loginHint, nonce }),
      );
      if (request.isOk()) location.assign(request.value.url);
      return request.map(() => undefined);
    },

    async resume() {
      const callback = new URL(location.href);
      if (!isCallback(callback, redirectUri)) return ok(undefined);
      // Before anything is awaited, so that neither a second call nor a reload finds the code.
      history.replaceState(null, '', home);
      const pending = await attempt(() => connect().readSigninResponseState(callback.href));
      // It was handled before, or this tab never asked for it.
      if (pending.isErr()) return ok(undefined);
      history.replaceState(null, '', inAppAddress(pending.value.state.data, home, redirectUri));

      return attempt(async () => {
        const response = await connect(options.loadUserInfo).processSigninResponse(callback.href);
        const claims = response.profile;
        if (!claims.sub || !response.access_token) throw new Error('The answer is incomplete.');
        return { ...tokensOf(response), user: { id: claims.sub, claims } };
      }, whenResuming);
    },

    async refresh({ user, refreshToken, extra }) {
      if (!refreshToken) return err(authFailure('refused'));
      const state = {
        refresh_token: refreshToken,
        id_token: extra?.idToken,
        profile: user.claims,
        session_state: null,
      };
      return attempt(async () => {
        const timeoutInSeconds = timeoutMs / 1000;
        const response = await connect().useRefreshToken({ state, timeoutInSeconds });
        if (!response.access_token) throw new Error('The answer is incomplete.');
        return tokensOf(response);
      }, whenRefreshing);
    },

    signOut: ({ accessToken, refreshToken }) =>
      attempt(async () => {
        const client = connect();
        if (!(await client.metadataService.getRevocationEndpoint(true))) return;
        const kind = refreshToken ? 'refresh_token' : 'access_token';
        await client.revokeToken(refreshToken ?? accessToken, kind);
      }),
  };
}
