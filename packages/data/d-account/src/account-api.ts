import { token } from '@mortise/core';
import type { CallResult, Http } from '@mortise/http';
import {
  addAddress,
  changeAddress,
  deleteAddress,
  getProfile,
  getSignInHints,
  listAddresses,
  updateProfile,
} from '@shop/contract';
import type { Address } from '@shop/contract';

export interface AccountApi {
  hints(signal: AbortSignal): Promise<CallResult<typeof getSignInHints>>;
  profile(signal: AbortSignal): Promise<CallResult<typeof getProfile>>;
  rename(name: string): Promise<CallResult<typeof updateProfile>>;
  addresses(signal: AbortSignal): Promise<CallResult<typeof listAddresses>>;
  saveAddress(address: Address, id?: string): Promise<CallResult<typeof addAddress>>;
  deleteAddress(id: string): Promise<CallResult<typeof deleteAddress>>;
}

export const AccountApi = token('AccountApi').of<AccountApi>();

export const createAccountApi = (http: Http): AccountApi => ({
  hints: (signal) => http.call(getSignInHints, { signal }),
  profile: (signal) => http.call(getProfile, { signal }),
  rename: (name) => http.call(updateProfile, { body: { name } }),
  addresses: (signal) => http.call(listAddresses, { signal }),
  saveAddress: (body, id) =>
    id === undefined
      ? http.call(addAddress, { body })
      : http.call(changeAddress, { params: { id }, body }),
  deleteAddress: (id) => http.call(deleteAddress, { params: { id } }),
});
