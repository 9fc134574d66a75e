import { endpoint } from '@mortise/http';
import * as z from 'zod/mini';
import { Customer, CustomerName } from './account.ts';
import { Address } from './address.ts';
import { Problem } from './problem.ts';

/** An address in a customer's address book. */
export const SavedAddress = z.readonly(z.extend(Address, { id: z.string() }));
export type SavedAddress = z.infer<typeof SavedAddress>;

/** Reads the signed-in customer. Like all here, it fails with `unauthenticated` for a guest. */
export const getProfile = endpoint({
  method: 'GET',
  path: '/profile',
  response: Customer,
  error: Problem,
});

/** Changes the customer's name. */
export const updateProfile = endpoint({
  method: 'PUT',
  path: '/profile',
  body: z.object({ name: CustomerName }),
  response: Customer,
  error: Problem,
});

/** Lists the saved addresses, oldest first. */
export const listAddresses = endpoint({
  method: 'GET',
  path: '/profile/addresses',
  response: z.readonly(z.array(SavedAddress)),
  error: Problem,
});

/** Saves an address, or fails with `too-many-addresses`. */
export const addAddress = endpoint({
  method: 'POST',
  path: '/profile/addresses',
  body: Address,
  response: SavedAddress,
  error: Problem,
});

/** Replaces an address, or fails with `address-not-found`. */
export const changeAddress = endpoint({
  method: 'PUT',
  path: '/profile/addresses/:id',
  body: Address,
  response: SavedAddress,
  error: Problem,
});

/** Deletes an address. Repeating the call changes nothing. */
export const deleteAddress = endpoint({
  method: 'DELETE',
  path: '/profile/addresses/:id',
  error: Problem,
});
