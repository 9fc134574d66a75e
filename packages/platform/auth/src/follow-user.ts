import { collection } from '@mortise/core';
import type { Logger, Scope, Session } from '@mortise/core';
import type { AuthChange } from './auth.ts';
import type { ScopeTokens } from './scope-tokens.ts';

/** Both run in the session scope of the user that they are about. One that throws is logged. */
export interface AuthHook {
  /** After a sign-in, once the new session is open. Restoring one at start does not count. */
  signedIn?(change: AuthChange): unknown;
  /** After the user has left, while their session is still open but can no longer send as them. */
  signedOut?(change: AuthChange): unknown;
}

/**
 * @example
 * contributes: [contribute(AuthHooks, [Cart], (cart) => ({ signedIn: () => cart.merge() }))]
 */
export const AuthHooks = /* @__PURE__ */ collection('AuthHooks').of<AuthHook>();

/** Keeps the session scope in step with the user, and runs the hooks. */
export class UserFollower {
  readonly #session: Session;
  readonly #logger: Logger;
  readonly #tokensOf: (scope: Scope) => ScopeTokens;
  #restarts: Promise<unknown> = Promise.resolve();

  constructor(session: Session, logger: Logger, tokensOf: (scope: Scope) => ScopeTokens) {
    this.#session = session;
    this.#logger = logger;
    this.#tokensOf = tokensOf;
  }

  /** Restarts the session for each change, in order. Hooks do not hold up later changes. */
  async follow(change: AuthChange): Promise<void> {
    const restart = this.#restarts.then(async () => {
      const leaving = this.runHooks('signedOut', change);
      await this.#session.restart();
      return [leaving, this.runHooks('signedIn', change)];
    });
    this.#restarts = restart.catch(() => {});
    await Promise.all(await restart);
  }

  /** Runs one kind of hook in module order, and keeps the current scope open for that long. */
  async runHooks(kind: keyof AuthHook, change: AuthChange): Promise<void> {
    const { scope } = this.#session;
    const user = kind === 'signedIn' ? change.user : change.previous;
    // A user who left before their scope opened has none, and the hooks would act on another's.
    if (!user || this.#tokensOf(scope).userId !== user.id) return;
    const release = this.#session.hold(scope);
    for (const { key, module } of scope.get(AuthHooks.entries)) {
      try {
        await scope.get(key)[kind]?.(change);
      } catch (error) {
        this.#logger.error(`The ${kind} hook of ${module.name} failed`, { error });
      }
    }
    await release();
  }
}
