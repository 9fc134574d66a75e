export const lockTimedOut = Symbol('lockTimedOut');

/** Runs work one piece at a time: across tabs where there are Web Locks, and in this one always. */
export class Lock {
  readonly #name: string;
  readonly #timeoutMs: number;
  #tail: Promise<unknown> = Promise.resolve();

  constructor(name: string, timeoutMs: number) {
    this.#name = name;
    this.#timeoutMs = timeoutMs;
  }

  /** Gives up, without running `work`, if its turn does not come in time. */
  run<T>(work: () => Promise<T>): Promise<T | typeof lockTimedOut> {
    const patience = new AbortController();
    const { signal } = patience;
    const timer = setTimeout(() => patience.abort(), this.#timeoutMs);
    let hasBegun = false;
    const begin = (): Promise<T> => {
      signal.throwIfAborted();
      clearTimeout(timer);
      hasBegun = true;
      return work();
    };

    const turn = this.#tail.then(async () => {
      const locks = globalThis.navigator?.locks;
      try {
        return await (locks ? locks.request(this.#name, { signal }, begin) : begin());
      } catch (error) {
        // A browser that blocks storage refuses locks too, and then tabs share nothing anyway.
        if (hasBegun) throw error;
        return begin();
      }
    });
    this.#tail = turn.catch(() => {});
    return new Promise((resolve, reject) => {
      signal.addEventListener('abort', () => resolve(lockTimedOut));
      turn.then(resolve, reject);
    });
  }

  /** For work that must happen even if a frozen tab never lets go. */
  async runRegardless<T>(work: () => Promise<T>): Promise<T> {
    const result = await this.run(work);
    return result === lockTimedOut ? work() : result;
  }
}
