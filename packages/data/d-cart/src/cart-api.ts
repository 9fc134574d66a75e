import type { CallResult, Http } from '@mortise/http';
import { addToCart, createCart, getCart, setCartLine } from '@shop/contract';

export type CartResult = CallResult<typeof getCart>;

export class CartApi {
  readonly #http: Http;

  constructor(http: Http) {
    this.#http = http;
  }

  create(): Promise<CartResult> {
    return this.#http.call(createCart);
  }

  get(id: string, signal: AbortSignal): Promise<CartResult> {
    return this.#http.call(getCart, { params: { id }, signal });
  }

  add(id: string, slug: string, quantity: number): Promise<CartResult> {
    return this.#http.call(addToCart, { params: { id }, body: { slug, quantity } });
  }

  setQuantity(id: string, slug: string, quantity: number): Promise<CartResult> {
    return this.#http.call(setCartLine, { params: { id, slug }, body: { quantity } });
  }
}
