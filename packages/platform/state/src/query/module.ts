import { defineModule, optional, scoped } from '@mortise/core';
import { stateModule } from '../module.ts';
import { userStorageModule } from '../persistence/module.ts';
import { UserStorage } from '../persistence/user-storage.ts';
import { StateObserver } from '../state-observer.ts';
import { Online } from './online.ts';
import { Queries } from './queries.ts';
import { QueryCache } from './query-cache.ts';

/** Exports `Queries`, one for each session. The app supplies a `StorageAdapter`. */
export const queryModule = /* @__PURE__ */ defineModule({
  name: 'query',
  imports: [stateModule, userStorageModule],
  providers: [
    scoped(
      Queries,
      [UserStorage, StateObserver, optional(Online)],
      (storage, observer, online) => new QueryCache(storage, observer, online),
    ),
  ],
  exports: [Queries],
});
