import type { Result } from '@mortise/core';
import type { HttpFailure } from '@mortise/http';
import { command } from '@mortise/state';
import type { Command, Queries, QueryOptions, StateObserver } from '@mortise/state';
import { signal, type ReadonlySignal } from '@preact/signals-core';
import type { Currency, Problem, ProductSummary } from '@shop/contract';
import type { FavoritesApi } from './favorites-api.ts';

type Failure = HttpFailure<Problem>;

export interface FavoriteChange {
  readonly slug: string;
  readonly isKept: boolean;
}

/** A signed-in customer's favourites. */
export class Favorites implements Disposable {
  readonly #api: FavoritesApi;
  readonly #queries: Queries;
  readonly #pending = signal<readonly FavoriteChange[]>([]);

  /** Changes that the list does not show yet, oldest first. */
  readonly pending: ReadonlySignal<readonly FavoriteChange[]> = this.#pending;
  /** Shows in `pending` at once, and is taken back if the server refuses. */
  readonly change: Command<FavoriteChange, void, Failure>;

  constructor(api: FavoritesApi, queries: Queries, observer: StateObserver) {
    this.#api = api;
    this.#queries = queries;
    this.change = command({
      name: 'favorites.change',
      observer,
      policy: 'sequential',
      optimistic: (change: FavoriteChange) => {
        this.#pending.value = [...this.#pending.peek(), change];
        return () => this.#forget(change);
      },
      run: async (change) => (await this.#send(change)).andTee(() => this.#forget(change)),
      undo: ({ input }) => this.#send({ ...input, isKept: !input.isKept }),
    });
  }

  list(currency: Currency): QueryOptions<readonly ProductSummary[], Failure> {
    // Every tile watches it, and each new watcher of a stale query would ask again.
    return {
      key: ['favorites', currency],
      fetch: (aborted) => this.#api.list(currency, aborted),
      freshForMs: 60_000,
    };
  }

  [Symbol.dispose](): void {
    this.change[Symbol.dispose]();
  }

  async #send({ slug, isKept }: FavoriteChange): Promise<Result<void, Failure>> {
    const result = await this.#api.set(slug, isKept);
    if (result.isOk()) await this.#queries.invalidate(['favorites']);
    return result;
  }

  #forget(change: FavoriteChange): void {
    this.#pending.value = this.#pending.peek().filter((other) => other !== change);
  }
}
