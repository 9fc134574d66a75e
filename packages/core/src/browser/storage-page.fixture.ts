import * as z from 'zod/mini';
import { defineStored } from '../storage/stored.ts';

export { adapterContract } from '../storage/adapter-contract.fixture.ts';
export { AppStorage } from '../storage/app-storage.ts';
export { createEncryptedAdapter } from './encrypted-adapter.ts';
export { createIndexedDbAdapter } from './indexed-db-adapter.ts';
export { createLocalStorageAdapter } from './local-storage-adapter.ts';
export { inObjectStore } from './object-store.ts';

export const name = defineStored({ key: 'name', schema: z.string(), version: 1 });
