import { err, ok } from '@mortise/core';
import { computed, signal } from '@preact/signals-core';
import type { ReadonlySignal } from '@preact/signals-core';
import { authFailure } from './failure.ts';
import type { AuthFailure } from './failure.ts';
import type { AuthAbilities, AuthProvider, AuthResult, AuthUser } from './provider.ts';
import { isTenure, lastUserId } from './record.ts';
import type { AuthRecord, SignOutReason, Tenure } from './record.ts';
import { Tenures } from './tenures.ts';
import type { TenuresOptions } from './tenures.ts';
import { withoutTokens } from './without-tokens.ts';

export type AuthStatus = 'unknown' | 'signed-out' | 'signed-in';

/** A change of user. */
export interface AuthChange<User extends AuthUser = AuthUser> {
  readonly user: User | undefined;
  readonly previous: User | undefined;
  /** Why `previous` left. */
  readonly reason: SignOutReason;
  /** At a sign-in: another user who never signed out here, and whose data may still be stored. */
  readonly displacedId: string | undefined;
  /** Whether the change arrived from another tab. */
  readonly isRemote: boolean;
}

export interface AuthOptions<
  Credentials,
  User extends AuthUser,
  Registration,
> extends TenuresOptions {
  readonly provider: AuthProvider<Credentials, User, Registration>;
}

type Ability = keyof AuthAbilities<unknown>;
type Input<Name extends Ability> = Parameters<AuthAbilities<unknown>[Name]>[0];

/** Who is signed in, in step with other tabs. In an app, `authModule` builds and restores it. */
export class Auth<Credentials = unknown, User extends AuthUser = AuthUser, Registration = unknown> {
  readonly #options: TenuresOptions;
  readonly #tenures: Tenures;
  /** `undefined` until restored. */
  readonly #record = signal<AuthRecord | undefined>(undefined);
  readonly #tenure = computed(() =>
    isTenure(this.#record.value) ? this.#record.value : undefined,
  );
  readonly #userJson = computed(() => JSON.stringify(this.#tenure.value?.grant.user));
  readonly #resumeFailure = signal<AuthFailure | undefined>(undefined);
  readonly #listeners = new Set<(change: AuthChange<User>) => unknown>();
  readonly #stopWatching: () => void;
  /** Counts sign-outs. Whatever began before the latest one may not sign anybody in. */
  #era = 0;
  #renewing: { readonly token: string; readonly result: AuthResult } | undefined;

  /** `unknown` until `restore` has ended. */
  readonly status: ReadonlySignal<AuthStatus> = computed(() => {
    if (!this.#record.value) return 'unknown';
    return this.#tenure.value ? 'signed-in' : 'signed-out';
  });
  /** It keeps its identity across refreshes that change nothing about the user. */
  readonly user: ReadonlySignal<User | undefined> = computed(() =>
    this.#userJson.value ? (JSON.parse(this.#userJson.value) as User) : undefined,
  );
  readonly accessToken: ReadonlySignal<string | undefined> = computed(
    () => this.#tenure.value?.grant.accessToken,
  );
  /** Why a sign-in that left the page came back without a user. */
  readonly resumeFailure: ReadonlySignal<AuthFailure | undefined> = this.#resumeFailure;

  constructor(options: AuthOptions<Credentials, User, Registration>) {
    this.#options = options;
    this.#tenures = new Tenures(options);
    this.#stopWatching = this.#tenures.watch(() => {
      if (this.#record.peek()) void this.#follow(true);
    });
  }

  /** Reads the stored sign-in. If it also finishes one that left the page, it gives that change. */
  async restore(): Promise<AuthChange<User> | undefined> {
    const era = this.#era;
    await this.#tenures.finishEnding();
    const resumed = await this.#options.provider.resume?.();
    if (resumed?.isErr()) this.#resumeFailure.value = resumed.error;
    const grant = resumed?.unwrapOr(undefined);
    const before = grant && (await this.#tenures.read());
    if (grant)
      await this.#tenures.begin(
        async () => ok(grant),
        () => era === this.#era,
      );
    await this.#follow(false);
    return grant && this.#changeSince(before, undefined, false);
  }

  /** Resolves once listeners have heard. A sign-out in the meantime cancels it. */
  async signIn(credentials: Credentials): AuthResult {
    const era = this.#era;
    this.#resumeFailure.value = undefined;
    const result = await this.#tenures.begin(
      () => this.#options.provider.signIn(credentials),
      () => era === this.#era,
    );
    const { heard } = await this.#follow(false);
    await heard;
    return result;
  }

  /** Takes effect at once, offline too, and reaches other tabs. The provider is told afterwards. */
  async signOut(): Promise<void> {
    this.#era++;
    const { cleared, revoked } = this.#tenures.end(this.#tenure.peek());
    const isOut = this.status.peek() === 'signed-out';
    await Promise.all([isOut || this.#adopt({ ended: 'requested' }, false), cleared, revoked]);
  }

  /** Whether the provider has an optional ability. Using one that it lacks fails as `unsupported`. */
  can(ability: Ability): boolean {
    return this.#options.provider[ability] !== undefined;
  }

  register(registration: Registration): AuthResult {
    return this.#use('register', registration);
  }

  confirm(input: Input<'confirm'>): AuthResult {
    return this.#use('confirm', input);
  }

  resendCode(input: Input<'resendCode'>): AuthResult {
    return this.#use('resendCode', input);
  }

  startPasswordReset(input: Input<'startPasswordReset'>): AuthResult {
    return this.#use('startPasswordReset', input);
  }

  finishPasswordReset(input: Input<'finishPasswordReset'>): AuthResult {
    return this.#use('finishPasswordReset', input);
  }

  /** Calls `listener` after each change of user, outside any lock. Returns what stops that. */
  onChange(listener: (change: AuthChange<User>) => unknown): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  /** @internal Whether the access token is about to expire. */
  get isStale(): boolean {
    return Date.now() >= (this.#tenure.peek()?.staleAt ?? Infinity);
  }

  /**
   * Replaces an access token, unless that has happened already. Callers share one refresh. Success
   * means that the outcome is known: read `accessToken`, for the session may have ended.
   */
  refresh(token: string): AuthResult {
    const tenure = this.#tenure.peek();
    if (tenure?.grant.accessToken !== token) return Promise.resolve(ok());
    if (this.#renewing?.token !== token) this.#renewing = { token, result: this.#renew(tenure) };
    return this.#renewing.result;
  }

  [Symbol.dispose](): void {
    this.#stopWatching();
    this.#listeners.clear();
  }

  async #renew(tenure: Tenure): AuthResult {
    try {
      const result = await this.#tenures.renew(tenure);
      // Listeners are not awaited: one of them may be making the request that is waiting here.
      await this.#follow(false);
      return result;
    } catch (error) {
      this.#options.logger?.error('The auth provider threw while refreshing', {
        error: withoutTokens(error, tenure.grant),
      });
      return err(authFailure('unavailable'));
    } finally {
      if (this.#renewing?.token === tenure.grant.accessToken) this.#renewing = undefined;
    }
  }

  /** Takes over the stored record. Storage is the one truth, so every change arrives this way. */
  async #follow(isRemote: boolean): Promise<{ heard: Promise<unknown> }> {
    const era = this.#era;
    const record = await this.#tenures.read();
    // A read that began before a sign-out holds what that sign-out removed.
    if (era !== this.#era) return { heard: Promise.resolve() };
    return { heard: this.#adopt(record ?? { ended: 'expired' }, isRemote) };
  }

  async #adopt(record: AuthRecord, isRemote: boolean): Promise<void> {
    const [before, previous] = [this.#record.peek(), this.user.peek()];
    try {
      this.#record.value = record;
    } catch (error) {
      this.#options.logger?.error('A watcher of the sign-in threw', { error });
    }
    const change = this.#changeSince(before, previous, isRemote);
    if (!before || change.user?.id === previous?.id) return;
    const tell = async (listener: (change: AuthChange<User>) => unknown): Promise<void> => {
      try {
        await listener(change);
      } catch (error) {
        this.#options.logger?.error('A listener to the sign-in threw', { error });
      }
    };
    await Promise.all([...this.#listeners].map(tell));
  }

  #changeSince(
    before: AuthRecord | undefined,
    previous: User | undefined,
    isRemote: boolean,
  ): AuthChange<User> {
    const [record, user, lastId] = [this.#record.peek(), this.user.peek(), lastUserId(before)];
    const reason = record && !isTenure(record) ? record.ended : 'replaced';
    const displacedId = user && user.id !== lastId ? lastId : undefined;
    return { user, previous, reason, displacedId, isRemote };
  }

  async #use(ability: Ability, input: unknown): AuthResult {
    const { provider } = this.#options;
    return provider[ability]?.(input as never) ?? err(authFailure('unsupported'));
  }
}
