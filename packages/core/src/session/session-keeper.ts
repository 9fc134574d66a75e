import { signal } from '@preact/signals-core';
import type { ReadonlySignal } from '@preact/signals-core';
import type { Scope } from '../container/scope.ts';
import type { Logger } from '../logging/logger.ts';
import { SessionOverrides } from './session-overrides.ts';
import type { Session } from './session.ts';

export class SessionKeeper implements Session {
  readonly #root: Scope;
  readonly #logger: Logger;
  readonly #current = signal<Scope | undefined>(undefined);
  readonly #holds = new Map<Scope, number>();
  #queue: Promise<unknown> = Promise.resolve();

  constructor(root: Scope, logger: Logger) {
    this.#root = root;
    this.#logger = logger;
  }

  get current(): ReadonlySignal<Scope | undefined> {
    return this.#current;
  }

  get scope(): Scope {
    const scope = this.#current.value;
    if (!scope) throw new Error('The session has no scope yet.\nAwait `app.start()` first.');
    return scope;
  }

  async restart(): Promise<void> {
    let old: Scope | undefined;
    const replacing = this.#queue.then(async () => {
      const wanted = await Promise.all(
        this.#root.get(SessionOverrides).map(async (load) => load()),
      );
      const next = await this.#root.openScope({ overrides: wanted.flat() });
      old = this.#current.peek();
      this.#current.value = next;
    });
    this.#queue = replacing.catch(() => {});
    try {
      await replacing;
    } finally {
      // A watcher that throws does not undo the replacement.
      if (old) await this.#closeIfUnused(old);
    }
  }

  hold(scope: Scope): () => Promise<void> {
    this.#holds.set(scope, (this.#holds.get(scope) ?? 0) + 1);
    let released = false;
    return async () => {
      if (released) return;
      released = true;
      const left = this.#holds.get(scope)! - 1;
      if (left > 0) this.#holds.set(scope, left);
      else this.#holds.delete(scope);
      // Whoever lets go, such as an unmounting tree, has no use for the failure.
      await this.#closeIfUnused(scope).catch((error: unknown) => {
        this.#logger.error('An old session scope failed to close.', { error });
      });
    };
  }

  async #closeIfUnused(scope: Scope): Promise<void> {
    if (scope !== this.#current.peek() && !this.#holds.has(scope)) await scope.close();
  }
}
