import { optional, token } from '../container/key.ts';
import { defineModule } from '../container/module.ts';
import { singleton } from '../container/provider.ts';
import { Logger } from '../logging/logger.ts';
import { AppStorage } from './app-storage.ts';
import { SecureStorageAdapter, StorageAdapter } from './storage-adapter.ts';

/** Exports `AppStorage`, over the `StorageAdapter` that the app supplies. */
export const storageModule = /* @__PURE__ */ defineModule({
  name: 'storage',
  requires: [StorageAdapter],
  providers: [singleton(AppStorage, [StorageAdapter, optional(Logger)])],
  exports: [AppStorage],
});

/** A second `AppStorage`, for secrets. */
export const SecureStorage = /* @__PURE__ */ token('SecureStorage').of<AppStorage>();

/** Exports `SecureStorage`, over the `SecureStorageAdapter` that the app supplies. */
export const secureStorageModule = /* @__PURE__ */ defineModule({
  name: 'secure-storage',
  requires: [SecureStorageAdapter],
  providers: [
    singleton(
      SecureStorage,
      [SecureStorageAdapter, optional(Logger)],
      (adapter, logger) => new AppStorage(adapter, logger),
    ),
  ],
  exports: [SecureStorage],
});
