import { signal } from '@preact/signals-core';
import type { ReadonlySignal } from '@preact/signals-core';

export type ConsentState = 'unknown' | 'granted' | 'refused';

/** Whether the user agrees to tracking. The app asks, remembers the answer, and sets it here. */
export class Consent {
  readonly #state = signal<ConsentState>('unknown');

  get state(): ReadonlySignal<ConsentState> {
    return this.#state;
  }

  /** Takes effect at once, and may be changed at any time. */
  set(state: ConsentState): void {
    this.#state.value = state;
  }
}
