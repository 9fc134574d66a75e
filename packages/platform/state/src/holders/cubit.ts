import { signal } from '@preact/signals-core';
import type { Signal } from '@preact/signals-core';
import { Channel } from '../channel.ts';
import type { Effects } from '../channel.ts';
import { isEqual } from '../is-equal.ts';
import { LoggingObserver } from '../state-observer.ts';
import type { StateObserver } from '../state-observer.ts';
import type { Watchable } from '../watchable.ts';

export interface HolderOptions<State> {
  /** Traces the holder to the app's logger. */
  readonly observer?: StateObserver | undefined;
  /** Its name in the log. The default is the name of the class, which a minifier may shorten. */
  readonly name?: string;
  /** By default, plain objects and arrays are compared by content, and the rest by identity. */
  readonly equals?: (a: State, b: State) => boolean;
}

/**
 * Holds one state, which its own methods change.
 *
 * @example
 * class Counter extends Cubit<number> {
 *   constructor(observer: StateObserver) {
 *     super(0, { observer });
 *   }
 *   increment(): void {
 *     this.emit(this.state + 1);
 *   }
 * }
 */
export abstract class Cubit<State, Effect = never> implements Watchable<State>, Disposable {
  readonly #state: Signal<State>;
  readonly #equals: (a: State, b: State) => boolean;
  readonly #effects = new Channel<Effect>();
  readonly #life = new AbortController();
  protected readonly name: string;
  protected readonly observer: StateObserver;

  /** One-off happenings, such as toasts, which are no part of the state. */
  readonly effects: Effects<Effect> = this.#effects;
  /** Aborts when the holder closes. Pass it to whatever the holder starts. */
  protected readonly signal: AbortSignal = this.#life.signal;

  constructor(initial: State, options: HolderOptions<State> = {}) {
    this.#state = signal(initial);
    this.#equals = options.equals ?? isEqual;
    this.name = options.name ?? new.target.name;
    this.observer = options.observer ?? new LoggingObserver();
  }

  /** The current state. Reading it inside a `computed` makes that depend on it. */
  get state(): State {
    return this.#state.value;
  }

  get closed(): boolean {
    return this.signal.aborted;
  }

  peek(): State {
    return this.#state.peek();
  }

  subscribe(listener: (state: State) => void): () => void {
    return this.#state.subscribe(listener);
  }

  /** Aborts its work and stops following others. The last state stays readable. */
  [Symbol.dispose](): void {
    if (this.closed) return;
    this.#life.abort();
    this.#effects.clear();
    this.observer.trace(this.name, 'closed');
  }

  /**
   * Changes the state, unless it is equal or the holder has closed.
   *
   * @param event What caused it, for the log.
   */
  protected emit(state: State, event?: unknown): void {
    const from = this.peek();
    if (this.closed || this.#equals(from, state)) return;
    this.observer.trace(this.name, 'transition', { event, from, to: state });
    this.#state.value = state;
  }

  /** Sends an effect to those who listen now. */
  protected effect(effect: Effect): void {
    if (this.closed) return;
    this.observer.trace(this.name, 'effect', { effect });
    this.#effects.send(effect);
  }

  /** Calls `listener` with the value of `source`, now and after each change, until this closes. */
  protected follow<T>(source: Watchable<T>, listener: (value: T) => void): void {
    if (this.closed) return;
    const stop = source.subscribe(listener);
    if (this.closed) stop();
    else this.signal.addEventListener('abort', stop);
  }
}
