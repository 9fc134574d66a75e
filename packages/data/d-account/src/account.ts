import type { Result } from '@mortise/core';
import type { HttpFailure } from '@mortise/http';
import type { Queries, QueryOptions } from '@mortise/state';
import type { Address, Customer, Problem, SavedAddress, SignInHints } from '@shop/contract';
import type { AccountApi } from './account-api.ts';

type Failure = HttpFailure<Problem>;

/** The customer's details and address book. None of it is stored on the device. */
export class Account {
  readonly #api: AccountApi;
  readonly #queries: Queries;
  readonly signInHints: QueryOptions<SignInHints, Failure>;
  readonly profile: QueryOptions<Customer, Failure>;
  readonly addresses: QueryOptions<readonly SavedAddress[], Failure>;

  constructor(api: AccountApi, queries: Queries) {
    this.#api = api;
    this.#queries = queries;
    this.signInHints = {
      key: ['account', 'hints'],
      fetch: (signal) => api.hints(signal),
      freshForMs: Infinity,
    };
    this.profile = { key: ['account', 'profile'], fetch: (signal) => api.profile(signal) };
    this.addresses = { key: ['account', 'addresses'], fetch: (signal) => api.addresses(signal) };
  }

  async rename(name: string): Promise<Result<Customer, Failure>> {
    return (await this.#api.rename(name)).andTee((customer) =>
      this.#queries.set(this.profile, customer),
    );
  }

  /** Changes the address with this id, or adds one. */
  saveAddress(address: Address, id?: string): Promise<Result<SavedAddress, Failure>> {
    return this.#changingAddresses(this.#api.saveAddress(address, id));
  }

  deleteAddress(id: string): Promise<Result<void, Failure>> {
    return this.#changingAddresses(this.#api.deleteAddress(id));
  }

  async #changingAddresses<T>(call: Promise<Result<T, Failure>>): Promise<Result<T, Failure>> {
    const result = await call;
    if (result.isOk()) await this.#queries.invalidate(this.addresses.key);
    return result;
  }
}
