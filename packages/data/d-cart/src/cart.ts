import { err, ok } from '@mortise/core';
import type { Result } from '@mortise/core';
import type { HttpFailure } from '@mortise/http';
import { signal } from '@preact/signals-core';
import type { ReadonlySignal } from '@preact/signals-core';
import type { Cart as CartContents, Problem } from '@shop/contract';
import type { CartApi, CartResult } from './cart-api.ts';
import type { CartId } from './cart-id.ts';

export type CartFailure = HttpFailure<Problem>;
type Outcome = Result<CartContents | null, CartFailure>;

const isGone = (result: CartResult): boolean =>
  result.isErr() && result.error.kind === 'status' && result.error.body?.code === 'cart-not-found';

/** The visitor's cart. The server makes one when the first product is added. */
export class Cart {
  readonly #api: CartApi;
  readonly #id: CartId;
  readonly #contents = signal<CartContents | null | undefined>(undefined);
  #queue: Promise<unknown> = Promise.resolve();

  /** `undefined` until it is loaded, and `null` while the visitor has no cart. */
  readonly contents: ReadonlySignal<CartContents | null | undefined> = this.#contents;

  constructor(api: CartApi, id: CartId) {
    this.#api = api;
    this.#id = id;
  }

  readonly refresh = (): Promise<Outcome> => this.#ifKept((id) => this.#api.get(id));

  setQuantity(slug: string, quantity: number): Promise<Outcome> {
    return this.#ifKept((id) => this.#api.setQuantity(id, slug, quantity));
  }

  add(slug: string, quantity: number): Promise<Outcome> {
    return this.#inTurn(async () => {
      const id = this.#id.read();
      const added = id === undefined ? undefined : await this.#api.add(id, slug, quantity);
      if (added && !isGone(added)) return added;
      const created = await this.#api.create();
      if (created.isErr()) return err(created.error);
      this.#id.write(created.value.id);
      return this.#api.add(created.value.id, slug, quantity);
    });
  }

  #ifKept(call: (id: string) => Promise<CartResult>): Promise<Outcome> {
    return this.#inTurn(async () => {
      const id = this.#id.read();
      const result = id === undefined ? undefined : await call(id);
      return !result || isGone(result) ? ok(null) : result;
    });
  }

  /** One call at a time: two first additions make one cart, and replies cannot overtake. */
  #inTurn(call: () => Promise<Outcome>): Promise<Outcome> {
    const turn = this.#queue.then(async () => {
      const result = await call();
      if (result.isOk()) this.#contents.value = result.value;
      return result;
    });
    this.#queue = turn.catch(() => {});
    return turn;
  }
}
