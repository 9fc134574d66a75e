import { err, ok } from '@mortise/core';
import type { AccessTokens, HttpInterceptor, TokenResult, TransportFailure } from '@mortise/http';
import type { Auth } from './auth.ts';
import { authFailure } from './failure.ts';

const cancelled = (): TokenResult =>
  err({ kind: 'cancelled', message: 'The request was cancelled.' });

const unreachable = (message: string): TransportFailure => ({ kind: 'network', message });

/** A socket's origin counts as that of its server. */
function originOf(url: string): string {
  return new URL(url, globalThis.location?.href).origin.replace(/^ws/, 'http');
}

/** Gives out the tokens of whoever is signed in now, and nothing once that user has left. */
export class ScopeTokens implements AccessTokens {
  readonly #auth: Auth;
  readonly #origins: readonly string[];
  readonly userId: string | undefined;

  constructor(auth: Auth, origins: readonly string[]) {
    this.#auth = auth;
    this.#origins = origins.map(originOf);
    this.userId = auth.user.peek()?.id;
  }

  get isCurrent(): boolean {
    return this.#auth.user.peek()?.id === this.userId;
  }

  async get(url: string): Promise<TokenResult> {
    if (this.userId === undefined || !this.#origins.includes(originOf(url))) return ok(undefined);
    const token = this.#current();
    // If this fails, the old token may still do: that is for the server to say.
    if (token !== undefined && this.#auth.isStale) await this.#auth.refresh(token);
    const current = this.#current();
    return current === undefined ? cancelled() : ok(current);
  }

  async renew(refused: string): Promise<TokenResult> {
    const result = await this.#auth.refresh(refused);
    if (result.isErr()) return err(unreachable(result.error.message));
    return ok(this.#current());
  }

  /** Sends the token, and replays a refused request once with its successor. */
  readonly bearer: HttpInterceptor = async (request, next) => {
    const { endpoint, headers, url } = request;
    if (endpoint.anonymous || 'authorization' in headers) return next(request);
    const send = (token: string): ReturnType<typeof next> =>
      next({ ...request, headers: { ...headers, authorization: `Bearer ${token}` } });

    const stale = this.#auth.isStale ? this.#current() : undefined;
    const first = await this.get(url);
    if (first.isErr()) return err(first.error);
    if (first.value === undefined) return next(request);

    const response = await send(first.value);
    if (response.isErr()) return response;
    if (response.value.status !== 401 && !endpoint.refusesToken?.(response.value)) return response;
    // A call costs at most one refresh, and one that began with a stale token has had it.
    if (stale !== undefined && first.value === this.#current()) {
      const hasFailed = stale === first.value;
      return hasFailed ? err(unreachable(authFailure('unavailable').message)) : response;
    }

    const second = await this.renew(first.value);
    if (second.isErr()) return err(second.error);
    return second.value === undefined ? response : send(second.value);
  };

  #current(): string | undefined {
    return this.isCurrent ? this.#auth.accessToken.peek() : undefined;
  }
}
