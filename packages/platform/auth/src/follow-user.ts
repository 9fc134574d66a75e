import { collection } from '@mortise/core';
import type { Logger, Scope, Session } from '@mortise/core';
import type { AuthChange } from './auth.ts';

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

/** Runs one kind of hook in module order, and keeps the current scope open for that long. */
export async function runHooks(
  session: Session,
  logger: Logger,
  kind: keyof AuthHook,
  change: AuthChange,
): Promise<void> {
  const scope: Scope = session.scope;
  const release = session.hold(scope);
  try {
    for (const { key, module } of scope.get(AuthHooks.entries)) {
      try {
        await scope.get(key)[kind]?.(change);
      } catch (error) {
        logger.error(`The ${kind} hook of ${module.name} failed`, { error });
      }
    }
  } finally {
    await release();
  }
}

/** Restarts the session for each change of user, in order. Hooks do not hold up later changes. */
export function followUser(
  session: Session,
  logger: Logger,
): (change: AuthChange) => Promise<unknown> {
  let restarts: Promise<unknown> = Promise.resolve();
  return (change) => {
    const hooks: Promise<void>[] = [];
    const run = (kind: keyof AuthHook): void => {
      const running = runHooks(session, logger, kind, change);
      hooks.push(
        running.catch((error: unknown) => logger.error('A session failed to close', { error })),
      );
    };
    const restart = restarts.then(async () => {
      if (change.previous) run('signedOut');
      await session.restart();
      if (change.user) run('signedIn');
    });
    restarts = restart.catch(() => {});
    return restart.then(() => Promise.all(hooks));
  };
}
