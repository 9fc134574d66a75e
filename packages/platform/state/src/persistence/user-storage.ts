import { defineStored, err, token } from '@mortise/core';
import type { AppStorage, Result, StorageFailure, Stored } from '@mortise/core';

/** Whose session this is. */
export interface SessionOwner {
  /** The id of the user, or `undefined` for a guest. */
  readonly user: string | undefined;
  /** Keeps apart worlds such as `live`, which is the default, and `demo`. */
  readonly mode?: string;
}

/** An optional port, read once when a session scope opens. Without it, everyone is one guest. */
export const SessionOwner = /* @__PURE__ */ token('SessionOwner').of<SessionOwner>();

type Saved = Promise<Result<void, StorageFailure>>;

const owners = /* @__PURE__ */ defineStored({
  key: 'mortise.owner',
  schema: (value) => value === true,
  version: 1,
});

/** The part of `AppStorage` that belongs to the session's user and mode. It has the same methods. */
export class UserStorage implements Disposable {
  readonly #storage: AppStorage;
  /** All else is stored under this marker, whose removal tells other tabs of a wipe. */
  readonly #root: Stored<true>;
  readonly #stopWatching: (() => void) | undefined;
  #isSealed = false;

  constructor(storage: AppStorage, { user, mode = 'live' }: SessionOwner = { user: undefined }) {
    this.#storage = storage;
    this.#root = owners.for(mode).for(user === undefined ? 'guest' : `user-${user}`);
    // A guest's session goes on after the browser's data is cleared, and so must its writes.
    if (user === undefined) return;
    // Written only here: a later write could put it back before this tab has heard of a wipe.
    void storage.write(this.#root, true);
    this.#stopWatching = storage.watch(this.#root, (marker) => {
      if (!marker && !this.#isSealed) void this.wipe();
    });
  }

  read<T>(stored: Stored<T>): Promise<T | undefined> {
    return this.#storage.read(this.#own(stored));
  }

  /** Fails, and stores nothing, after `wipe` and after the session has closed. */
  async write<T>(stored: Stored<T>, value: NoInfer<T>): Saved {
    if (this.#isSealed) return err({ kind: 'unavailable', message: 'This session has ended.' });
    return this.#storage.write(this.#own(stored), value);
  }

  remove(stored: Stored<unknown>): Saved {
    return this.#storage.remove(this.#own(stored));
  }

  watch<T>(stored: Stored<T>, listener: (value: T | undefined) => void): () => void {
    return this.#storage.watch(this.#own(stored), listener);
  }

  /**
   * Deletes all that this user has stored in this mode, on earlier visits too. From then on this
   * session stores nothing, nor do the user's sessions in other tabs. Call it at sign-out.
   */
  wipe(): Saved {
    this.#isSealed = true;
    return this.#storage.remove(this.#root);
  }

  [Symbol.dispose](): void {
    this.#isSealed = true;
    this.#stopWatching?.();
  }

  #own<T>(stored: Stored<T>): Stored<T> {
    return { ...stored, key: `${this.#root.key}/${stored.key}` };
  }
}
