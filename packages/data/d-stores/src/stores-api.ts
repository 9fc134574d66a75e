import { token } from '@mortise/core';
import type { CallResult, Http } from '@mortise/http';
import { listStores } from '@shop/contract';

export interface StoresApi {
  list(signal: AbortSignal): Promise<CallResult<typeof listStores>>;
}

export const StoresApi = token('StoresApi').of<StoresApi>();

export const createStoresApi = (http: Http): StoresApi => ({
  list: (signal) => http.call(listStores, { signal }),
});
