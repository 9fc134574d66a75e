import { ok, scoped } from '@mortise/core';
import { sampleStores } from '@shop/contract/samples';
import { StoresApi } from './stores-api.ts';

export const demoOverrides = [
  scoped(StoresApi, [], () => ({ list: async () => ok(sampleStores) })),
];
