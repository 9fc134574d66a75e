import { defineStored, token } from '@mortise/core';
import type { AppStorage } from '@mortise/core';
import { PersistedState } from '@mortise/state';
import * as z from 'zod/mini';

const storedCart = defineStored({
  key: 'shop.guest-cart',
  schema: z.nullable(z.object({ id: z.string(), version: z.int() })),
  version: 1,
});

/** Which cart this device holds. Its version is there so that other tabs hear of each change. */
export type GuestCart = PersistedState<{ id: string; version: number } | null>;

export const GuestCart = token('GuestCart').of<GuestCart>();

export function createGuestCart(storage: AppStorage): GuestCart {
  return new PersistedState(storage, storedCart, null);
}
