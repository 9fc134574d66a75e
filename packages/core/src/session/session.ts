import type { ReadonlySignal } from '@preact/signals-core';
import { token } from '../container/key.ts';
import type { Scope } from '../container/scope.ts';

/**
 * Holds the session scope: the home of everything that belongs to one user in one mode. Replacing
 * the scope drops all of it at once, so nothing has to be reset by hand.
 */
export interface Session {
  /** The current scope, to watch. It is `undefined` until the app has started. */
  readonly current: ReadonlySignal<Scope | undefined>;
  /** The current scope. Read it when you need it: a kept one goes stale at the next restart. */
  readonly scope: Scope;
  /**
   * Opens a new scope, makes it current, and closes the old one as soon as nobody holds it. If the
   * new one fails to open, the old one stays. Restarts take effect in the order of the calls.
   */
  restart(): Promise<void>;
  /**
   * Keeps a scope open past a restart, until the returned function is called. The UI holds the
   * scope that it shows, so that no mounted screen ever has disposed services.
   */
  hold(scope: Scope): () => Promise<void>;
}

export const Session = /* @__PURE__ */ token('Session').of<Session>();
