import { ok, scoped } from '@mortise/core';
import type { SavedAddress } from '@shop/contract';
import { AccountApi } from './account-api.ts';
import { demoCustomer } from './demo-customer.ts';

const sampleAddress = {
  id: 'sample',
  name: demoCustomer.name,
  line1: 'Sample Street 1',
  postalCode: '10115',
  city: 'Berlin',
  country: 'DE',
};

function createDemoApi(): AccountApi {
  let customer = demoCustomer;
  let added = 0;
  const addresses = new Map<string, SavedAddress>([[sampleAddress.id, sampleAddress]]);
  return {
    hints: async () => ok({ codesGoTo: 'email' }),
    profile: async () => ok(customer),
    rename: async (name) => ok((customer = { ...customer, name })),
    addresses: async () => ok([...addresses.values()]),
    async saveAddress(address, id = String(++added)) {
      addresses.set(id, { ...address, id });
      return ok({ ...address, id });
    },
    async deleteAddress(id) {
      addresses.delete(id);
      return ok(undefined);
    },
  };
}

export const demoOverrides = [scoped(AccountApi, [], createDemoApi)];
