import { token } from '@mortise/core';
import type { CallResult, Http } from '@mortise/http';
import {
  addToCart,
  applyDiscount,
  createCart,
  getAccountCart,
  getCart,
  mergeCart,
  removeDiscount,
  setCartLine,
} from '@shop/contract';
import type { ChosenCurrency } from '@shop/d-catalog';

export type CartResult = CallResult<typeof getCart>;

/** Each answer is priced in the chosen currency. */
export interface CartApi {
  create(): Promise<CartResult>;
  get(id: string): Promise<CartResult>;
  /** The account's cart, once it has taken in the guest's, if there is one. */
  own(guestCartId: string | undefined): Promise<CartResult>;
  add(id: string, slug: string, quantity: number): Promise<CartResult>;
  setQuantity(id: string, slug: string, quantity: number): Promise<CartResult>;
  setDiscount(id: string, code: string | null): Promise<CartResult>;
}

export const CartApi = token('CartApi').of<CartApi>();

export const isGone = (result: CartResult): boolean =>
  result.isErr() && result.error.kind === 'status' && result.error.body?.code === 'cart-not-found';

export function createCartApi(http: Http, currency: ChosenCurrency): CartApi {
  const priced = () => ({ query: { currency: currency.peek() } });
  return {
    create: () => http.call(createCart, priced()),
    get: (id) => http.call(getCart, { ...priced(), params: { id } }),
    own: (guestCartId) =>
      guestCartId === undefined
        ? http.call(getAccountCart, priced())
        : http.call(mergeCart, { ...priced(), body: { guestCartId } }),
    add: (id, slug, quantity) =>
      http.call(addToCart, { ...priced(), params: { id }, body: { slug, quantity } }),
    setQuantity: (id, slug, quantity) =>
      http.call(setCartLine, { ...priced(), params: { id, slug }, body: { quantity } }),
    setDiscount: (id, code) =>
      code === null
        ? http.call(removeDiscount, { ...priced(), params: { id } })
        : http.call(applyDiscount, { ...priced(), params: { id }, body: { code } }),
  };
}
