import { AppStorage, defineModule, optional, scoped, storageModule } from '@mortise/core';
import { SessionOwner, UserStorage } from './user-storage.ts';

/** Exports `UserStorage`, over the `StorageAdapter` that the app supplies. */
export const userStorageModule = /* @__PURE__ */ defineModule({
  name: 'user-storage',
  imports: [storageModule],
  // Eager, because by the time of a first use the user may already be another.
  providers: [scoped(UserStorage, [AppStorage, optional(SessionOwner)], { eager: true })],
  exports: [UserStorage],
});
