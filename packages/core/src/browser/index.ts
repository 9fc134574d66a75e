export { createEncryptedAdapter } from './encrypted-adapter.ts';
export { createIndexedDbAdapter } from './indexed-db-adapter.ts';
export { createLocalStorageAdapter } from './local-storage-adapter.ts';
export { uncaughtErrorsModule } from './uncaught-errors-module.ts';
