import { defineStored } from '@mortise/core';
import type { AppStorage } from '@mortise/core';
import type { HttpFailure } from '@mortise/http';
import { PersistedState } from '@mortise/state';
import type { QueryOptions } from '@mortise/state';
import { listStores } from '@shop/contract';
import type { Problem, Store } from '@shop/contract';
import * as z from 'zod/mini';
import type { StoresApi } from './stores-api.ts';

const storedChoice = defineStored({
  key: 'shop.store',
  schema: z.nullable(z.string()),
  version: 1,
});

/** The shop's branches. */
export class Stores implements Disposable {
  /** The id of the store that this device has chosen. */
  readonly chosen: PersistedState<string | null>;
  readonly all: QueryOptions<readonly Store[], HttpFailure<Problem>>;

  constructor(api: StoresApi, storage: AppStorage) {
    this.chosen = new PersistedState(storage, storedChoice, null);
    this.all = {
      key: ['stores'],
      fetch: (signal) => api.list(signal),
      freshForMs: 60 * 60_000,
      persist: listStores.response,
    };
  }

  [Symbol.dispose](): void {
    this.chosen[Symbol.dispose]();
  }
}
