import { err, ok } from '@mortise/core';
import type { AppStorage, Logger, Stored } from '@mortise/core';
import { authFailure } from './failure.ts';
import { Farewell } from './farewell.ts';
import { Lock, lockTimedOut } from './lock.ts';
import type { AuthProvider, AuthResult, Grant } from './provider.ts';
import { beginTenure, isTenure, renewTenure, storedRecord } from './record.ts';
import type { AuthRecord, Tenure } from './record.ts';
import { withoutTokens } from './without-tokens.ts';

export interface TenuresOptions {
  readonly provider: AuthProvider;
  readonly storage: AppStorage;
  readonly logger?: Logger | undefined;
  /** Keeps two apps on one origin apart. */
  readonly name?: string | undefined;
  /** How long to wait for another tab. The default is 10 seconds. */
  readonly lockTimeoutMs?: number | undefined;
}

/**
 * Begins, renews and ends the sign-in that all tabs share. It calls no listener, so nothing of the
 * app runs inside its two locks.
 */
export class Tenures {
  readonly #options: TenuresOptions;
  readonly #stored: Stored<AuthRecord>;
  /** Held across calls to the provider: a token is spent once, and cookies arrive in order. */
  readonly #providerLock: Lock;
  /** Held only to read and write, so signing out never waits for the network. */
  readonly #recordLock: Lock;
  readonly #farewell: Farewell;

  constructor(options: TenuresOptions) {
    const { name = 'default', lockTimeoutMs = 10_000 } = options;
    this.#options = options;
    this.#stored = storedRecord(name);
    this.#farewell = new Farewell(this.#stored.key);
    this.#providerLock = new Lock(`${this.#stored.key}:provider`, lockTimeoutMs);
    this.#recordLock = new Lock(`${this.#stored.key}:record`, lockTimeoutMs);
  }

  read(): Promise<AuthRecord | undefined> {
    return this.#recordLock.runRegardless(() => this.#options.storage.read(this.#stored));
  }

  watch(listener: () => void): () => void {
    return this.#options.storage.watch(this.#stored, listener);
  }

  /** Stores the grant that `obtain` gives, unless it is no longer wanted by then. */
  begin(obtain: () => AuthResult<Grant | undefined>, isWanted: () => boolean): AuthResult {
    return this.#providerLock.runRegardless(async () => {
      if (!isWanted()) return err(authFailure('cancelled'));
      const obtained = await obtain();
      if (obtained.isErr()) return err(obtained.error);
      if (!obtained.value) return ok();
      const tenure = beginTenure(obtained.value);
      if (await this.#replace(tenure, isWanted)) return ok();
      await this.#revoke(tenure.grant);
      return err(authFailure('cancelled'));
    });
  }

  /** Refreshes, unless another tab or request has replaced this token already. */
  async renew(known: Tenure): AuthResult {
    const result = await this.#providerLock.run(async (): AuthResult => {
      const isKnown = (record: AuthRecord | undefined): boolean =>
        isTenure(record) &&
        record.id === known.id &&
        record.grant.accessToken === known.grant.accessToken;
      const current = await this.read();
      if (!isTenure(current) || !isKnown(current)) return ok();

      const renewal = await this.#options.provider.refresh(current.grant);
      if (renewal.isErr() && renewal.error.kind !== 'refused') return err(renewal.error);
      const next = renewal.isOk() ? renewTenure(current, renewal.value) : undefined;
      // A cookie can belong to someone else by now.
      if (next?.grant.user.id !== current.grant.user.id) {
        await this.#replace({ ended: 'expired', userId: current.grant.user.id }, isKnown);
      } else if (!(await this.#replace(next, isKnown))) {
        await this.#revoke(next.grant);
      }
      return ok();
    });
    return result === lockTimedOut ? err(authFailure('unavailable')) : result;
  }

  /** Ends whatever sign-in is stored. `revoked` settles once the provider has been told. */
  end(known: Tenure | undefined): { cleared: Promise<unknown>; revoked: Promise<unknown> } {
    if (known) this.#farewell.leave(known.id);
    let ended: Tenure | undefined;
    const cleared = this.#replace({ ended: 'requested' }, (record) => {
      if (isTenure(record)) ended = record;
      // A record of expiry stays, for it names the user whose data the next one must clear.
      return ended !== undefined || record === undefined;
    }).then(() => this.#farewell.clear());
    // The turn is taken now, so that it comes before that of any later sign-in.
    const revoked = this.#providerLock.runRegardless(async () => {
      await cleared;
      if (ended) await this.#revoke(ended.grant);
    });
    return { cleared, revoked };
  }

  /** Finishes a sign-out that an earlier page began. It does not wait for the provider. */
  async finishEnding(): Promise<void> {
    const record = await this.read();
    if (isTenure(record) && this.#farewell.isFor(record.id)) await this.end(record).cleared;
  }

  #replace(
    next: AuthRecord,
    allows: (record: AuthRecord | undefined) => boolean,
  ): Promise<boolean> {
    const { storage } = this.#options;
    return this.#recordLock.runRegardless(async () => {
      if (!allows(await storage.read(this.#stored))) return false;
      const written = await storage.write(this.#stored, next);
      if (written.isErr() && written.error.kind === 'invalid')
        throw new TypeError(written.error.message);
      // A full disk must not keep a spent or ended grant for the next visit to find.
      if (written.isErr()) {
        await storage.remove(this.#stored);
        await storage.write(this.#stored, next);
      }
      return true;
    });
  }

  async #revoke(grant: Grant): Promise<void> {
    const { provider, logger } = this.#options;
    try {
      const result = await provider.signOut(grant);
      if (result.isErr()) logger?.warn('A grant was not revoked', { reason: result.error.kind });
    } catch (error) {
      logger?.error('The auth provider threw while signing out', {
        error: withoutTokens(error, grant),
      });
    }
  }
}
