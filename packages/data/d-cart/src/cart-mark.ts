import { defineStored, token } from '@mortise/core';
import type { AppStorage } from '@mortise/core';
import { PersistedState } from '@mortise/state';
import type { UserStorage } from '@mortise/state';
import * as z from 'zod/mini';

const schema = z.nullable(z.object({ id: z.string(), version: z.int() }));
const guests = defineStored({ key: 'shop.guest-cart', schema, version: 1 });
const accounts = defineStored({ key: 'shop.cart', schema, version: 1 });

/** Which cart is held. Its version is there so that other tabs hear of each change. */
export type CartMark = PersistedState<z.infer<typeof schema>>;

/** It belongs to the device, so that whoever signs in finds it. */
export const GuestMark = token('GuestMark').of<CartMark>();
/** It belongs to the user, and goes when they sign out. */
export const AccountMark = token('AccountMark').of<CartMark>();

export const createGuestMark = (storage: AppStorage): CartMark =>
  new PersistedState(storage, guests, null);

export const createAccountMark = (storage: UserStorage): CartMark =>
  new PersistedState(storage, accounts, null);
