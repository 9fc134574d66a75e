import { err, ok } from '@mortise/core';
import type { Result } from '@mortise/core';
import { QueryClient, QueryObserver } from '@tanstack/query-core';
import type { UserStorage } from '../persistence/user-storage.ts';
import type { StateObserver } from '../state-observer.ts';
import { unexpectedFailure } from '../unexpected-failure.ts';
import type { UnexpectedFailure } from '../unexpected-failure.ts';
import type { Watchable } from '../watchable.ts';
import { browserOnline } from './online.ts';
import { QueryArchive } from './query-archive.ts';
import type { QueryOptions, QueryState } from './query-options.ts';
import { QueryFailed, watchQuery } from './watch-query.ts';
import type { ClientOptions } from './watch-query.ts';
import type { CancelledFailure, Queries } from './queries.ts';

const cancelled: CancelledFailure = { kind: 'cancelled', message: 'The request was cancelled.' };

export class QueryCache implements Queries, AsyncDisposable {
  readonly #archive: QueryArchive;
  readonly #observer: StateObserver;
  readonly #online: Watchable<boolean>;
  readonly #stopWatching: () => void;
  readonly #client = new QueryClient({
    defaultOptions: {
      // Retrying is the transport's job. It asks even offline, as a source may need no network.
      queries: { retry: false, networkMode: 'always', refetchOnReconnect: true },
    },
  });

  constructor(storage: UserStorage, observer: StateObserver, online = browserOnline()) {
    this.#archive = new QueryArchive(storage);
    this.#observer = observer;
    this.#online = online;
    this.#stopWatching = online.subscribe((isOnline) => {
      if (isOnline) this.#client.getQueryCache().onOnline();
    });
    this.#client.mount();
  }

  watch<Data, F>(options: QueryOptions<Data, F>): Watchable<QueryState<Data, F>> {
    return watchQuery(this.#client, this.#translate(options), this.#online);
  }

  async fetch<Data, F>(
    options: QueryOptions<Data, F>,
  ): Promise<Result<Data, F | UnexpectedFailure | CancelledFailure>> {
    const translated = this.#translate(options);
    // Counts as a subscriber, so that a screen which leaves does not abort the shared request.
    const leave = new QueryObserver(this.#client, translated).subscribe(() => {});
    try {
      return ok(await this.#client.query(translated));
    } catch (error) {
      return err(error instanceof QueryFailed ? (error as QueryFailed<F>).failure : cancelled);
    } finally {
      leave();
    }
  }

  set<Data>(options: QueryOptions<Data, unknown>, data: NoInfer<Data>): void {
    void this.#client.cancelQueries({ queryKey: options.key, exact: true });
    this.#client.setQueryData(options.key, data);
    this.#save(options, data);
  }

  async invalidate(key: readonly unknown[]): Promise<void> {
    // Left alone, a first load under way would pass for the refresh, though it began too early.
    void this.#client.cancelQueries({ queryKey: key });
    await this.#client.invalidateQueries({ queryKey: key });
  }

  /** Aborts the requests under way, forgets the data in memory, and finishes storing. */
  async [Symbol.asyncDispose](): Promise<void> {
    this.#stopWatching();
    this.#client.unmount();
    this.#client.clear();
    await this.#archive.settled();
  }

  #translate<Data, F>(options: QueryOptions<Data, F>): ClientOptions<Data, F> {
    return {
      queryKey: options.key,
      staleTime: options.freshForMs ?? 0,
      queryFn: async ({ signal }) => {
        const restoring = this.#restore(options, signal).catch(this.#report(options));
        const result = await this.#ask(options, signal);
        if (result.isErr()) {
          // Otherwise a quick failure would flash on screen before the stored data.
          await restoring;
          throw new QueryFailed(result.error);
        }
        if (!signal.aborted) this.#save(options, result.value);
        return result.value;
      },
    };
  }

  async #ask<Data, F>(
    options: QueryOptions<Data, F>,
    signal: AbortSignal,
  ): Promise<Result<Data, F | UnexpectedFailure>> {
    try {
      const result = await options.fetch(signal);
      if (result.isErr() || result.value !== undefined) return result;
      throw new TypeError('A query gave undefined, which stands for "not loaded".\nGive null.');
    } catch (error) {
      if (!signal.aborted) this.#report(options)(error);
      return err(unexpectedFailure(error));
    }
  }

  async #restore<Data>(options: QueryOptions<Data, unknown>, signal: AbortSignal): Promise<void> {
    const isWanted = (): boolean =>
      !signal.aborted && this.#client.getQueryData(options.key) === undefined;
    const entry = isWanted() ? await this.#archive.find(options) : undefined;
    if (!entry || !isWanted()) return;
    this.#client.setQueryData(options.key, entry.data, { updatedAt: entry.savedAt });
  }

  #save<Data>(options: QueryOptions<Data, unknown>, data: Data): void {
    this.#archive.save(options, data).catch(this.#report(options));
  }

  /** Only the key's first part is logged: the rest may hold what a user typed. */
  #report({ key }: QueryOptions<unknown, unknown>): (error: unknown) => void {
    return (error) => this.#observer.threw(`The query ${JSON.stringify(key[0])}`, error);
  }
}
