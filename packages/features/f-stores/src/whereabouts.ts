import { Cubit } from '@mortise/state';
import type { Coordinates, Locator } from '@shop/d-stores';

export type WhereaboutsState =
  | { readonly status: 'idle' | 'locating' | 'refused' | 'unavailable' }
  | { readonly status: 'located'; readonly position: Coordinates };

/** Where the visitor is, once they ask. It is not traced: a position does not belong in a log. */
export class Whereabouts extends Cubit<WhereaboutsState> {
  readonly #locator: Locator;
  #stop: (() => void) | undefined;

  constructor(locator: Locator) {
    super({ status: 'idle' });
    this.#locator = locator;
    this.signal.addEventListener('abort', () => this.#stop?.());
  }

  locate(): void {
    this.#stop?.();
    this.emit({ status: 'locating' });
    this.#stop = this.#locator((fix) => {
      if (fix.isOk()) this.emit({ status: 'located', position: fix.value });
      // A lost signal leaves the last position standing.
      else if (fix.error.kind === 'refused' || this.state.status !== 'located')
        this.emit({ status: fix.error.kind });
    });
  }
}
