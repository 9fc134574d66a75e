import { ok, token } from '@mortise/core';
import type { Result } from '@mortise/core';
import type { HttpFailure } from '@mortise/http';
import type { SessionOwner } from '@mortise/state';
import type { Cart, Problem } from '@shop/contract';
import { isGone } from './cart-api.ts';
import type { CartApi, CartResult } from './cart-api.ts';
import type { CartMark } from './cart-mark.ts';

/** All that differs between a guest's cart and an account's. */
export interface CartHolder {
  readonly mark: CartMark;
  /** The cart, if there is one. */
  find(): Promise<Result<Cart | null, HttpFailure<Problem>>>;
  /** A cart to change, when none is marked. */
  open(): Promise<CartResult>;
}

export const CartHolder = token('CartHolder').of<CartHolder>();

export function createCartHolder(
  api: CartApi,
  guest: CartMark,
  account: CartMark,
  owner: SessionOwner,
): CartHolder {
  return owner.user === undefined ? guestHolder(api, guest) : accountHolder(api, account, guest);
}

function guestHolder(api: CartApi, mark: CartMark): CartHolder {
  return {
    mark,
    open: () => api.create(),
    async find() {
      const kept = mark.peek();
      const found = kept && (await api.get(kept.id));
      return !found || isGone(found) ? ok(null) : found;
    },
  };
}

/**
 * Merging is part of every read, and not a step of signing in. The guest's cart is forgotten only
 * once the server has taken it in, so a merge that fails or is cut short is simply made again.
 */
function accountHolder(api: CartApi, mark: CartMark, guest: CartMark): CartHolder {
  async function open(): Promise<CartResult> {
    await guest.ready;
    const guestId = guest.peek()?.id;
    const own = await api.own(guestId);
    if (own.isErr()) return own;
    if (guestId !== undefined && guest.peek()?.id === guestId) await guest.set(null);
    return own;
  }
  return { mark, open, find: open };
}
