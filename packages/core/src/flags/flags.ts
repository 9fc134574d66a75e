import { batch, computed, signal } from '@preact/signals-core';
import type { ReadonlySignal } from '@preact/signals-core';
import type { Logger } from '../logging/logger.ts';
import { settleWithin } from '../settle-within.ts';
import type { FlagContext, FlagReader, FlagSource } from './flag-source.ts';
import type { Flag, FlagValue } from './flag.ts';

export interface FlagsOptions {
  /** What `list` shows. Any other flag can still be read and set. */
  readonly flags?: readonly Flag[] | undefined;
  readonly source?: FlagSource | undefined;
  readonly logger?: Logger | undefined;
  /** How long `isLoading` may last. The default is 3 seconds. A later answer still applies. */
  readonly timeoutMs?: number | undefined;
}

/** A flag, its value, and where the value comes from. */
export interface FlagState<T extends FlagValue = FlagValue> {
  readonly flag: Flag<T>;
  readonly value: T;
  readonly origin: 'local' | 'remote' | 'default';
}

/** The current value of each flag: what was set here, else the source's, else the default. */
export class Flags {
  readonly #options: FlagsOptions;
  readonly #local = signal<ReadonlyMap<string, FlagValue>>(new Map());
  readonly #remote = signal<{ readonly read?: FlagReader | undefined }>({});
  readonly #loading = signal(false);
  readonly #watched = new WeakMap<Flag, ReadonlySignal<FlagValue>>();
  readonly #unsubscribe: (() => void) | undefined;
  #request: AbortController | undefined;
  #loaded: Promise<void> = Promise.resolve();

  /** Starts loading the values of an anonymous user. */
  constructor(options: FlagsOptions = {}) {
    this.#options = options;
    this.#unsubscribe = options.source?.subscribe?.(() => {
      this.#remote.value = { ...this.#remote.peek() };
    });
    void this.setContext({});
  }

  /** True while the current user's values are awaited. Until then, flags have their defaults. */
  get isLoading(): ReadonlySignal<boolean> {
    return this.#loading;
  }

  /** Resolves once loading has ended, failed or timed out. It never rejects. */
  async ready(): Promise<void> {
    while (this.#loading.peek()) await this.#loaded;
  }

  /** Never throws. */
  get<T extends FlagValue>(flag: Flag<T>): T {
    return this.watch(flag).value;
  }

  /** The same signal for each call with one flag. */
  watch<T extends FlagValue>(flag: Flag<T>): ReadonlySignal<T> {
    const watched = this.#watched.get(flag) ?? computed(() => this.#stateOf(flag).value);
    this.#watched.set(flag, watched);
    return watched as ReadonlySignal<T>;
  }

  /** The declared flags. Inside `computed` or `effect`, it is watched like a signal. */
  list(): FlagState[] {
    return [...new Set(this.#options.flags)].map((flag) => this.#stateOf(flag));
  }

  /** Outranks the source until `reset`, whoever the user is. */
  set<T extends FlagValue>(flag: Flag<T>, value: NoInfer<T>): void {
    if (!fits(flag, value)) {
      throw new TypeError(`The flag ${flag.name} takes a ${typeof flag.defaultValue}.`);
    }
    this.#local.value = new Map(this.#local.peek()).set(flag.name, value);
  }

  enable(flag: Flag<boolean>): void {
    this.set(flag, true);
  }

  disable(flag: Flag<boolean>): void {
    this.set(flag, false);
  }

  /** Undoes `set` for one flag, or for all. */
  reset(flag?: Flag): void {
    const kept = [...this.#local.peek()].filter(([name]) => flag && name !== flag.name);
    this.#local.value = new Map(kept);
  }

  /** Changes the user: drops the earlier one's values at once, and resolves as `ready` does. */
  setContext(context: FlagContext): Promise<void> {
    const { source } = this.#options;
    if (!source) return Promise.resolve();
    this.#request?.abort();
    const request = (this.#request = new AbortController());
    batch(() => {
      this.#remote.value = {};
      this.#loading.value = true;
      this.#loaded = this.#load(source, context, request.signal);
    });
    return this.ready();
  }

  [Symbol.dispose](): void {
    this.#request?.abort();
    this.#unsubscribe?.();
    this.#loading.value = false;
  }

  async #load(source: FlagSource, context: FlagContext, stale: AbortSignal): Promise<void> {
    const { logger, timeoutMs = 3000 } = this.#options;
    const apply = async (): Promise<void> => {
      const read = await source.load(context, stale);
      if (!stale.aborted) this.#remote.value = { read };
    };
    const superseded = new Promise((resolve) => stale.addEventListener('abort', resolve));
    const applied = apply().catch((error: unknown) => {
      if (!stale.aborted) logger?.warn('Flags failed to load, and have their defaults.', { error });
    });
    const inTime = await settleWithin(Promise.race([applied, superseded]), timeoutMs);
    if (stale.aborted) return;
    if (!inTime) logger?.warn('Flags are late, and have their defaults for now.', { timeoutMs });
    try {
      this.#loading.value = false;
    } catch (error) {
      logger?.error('A watcher of the flags threw.', { error });
    }
  }

  #stateOf<T extends FlagValue>(flag: Flag<T>): FlagState<T> {
    const local = this.#local.value.get(flag.name);
    if (fits(flag, local)) return { flag, value: local, origin: 'local' };
    try {
      const remote = this.#remote.value.read?.(flag);
      if (fits(flag, remote)) return { flag, value: remote, origin: 'remote' };
      if (remote !== undefined) throw new TypeError(`It is not a ${typeof flag.defaultValue}.`);
    } catch (error) {
      this.#options.logger?.warn('A remote flag value is unusable.', { flag: flag.name, error });
    }
    return { flag, value: flag.defaultValue, origin: 'default' };
  }
}

function fits<T extends FlagValue>(flag: Flag<T>, value: unknown): value is T {
  return typeof value === typeof flag.defaultValue && !Number.isNaN(value);
}
