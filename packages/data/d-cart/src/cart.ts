import { err, ok } from '@mortise/core';
import type { Result } from '@mortise/core';
import type { HttpFailure } from '@mortise/http';
import { command } from '@mortise/state';
import type { Command, StateObserver } from '@mortise/state';
import { computed, signal } from '@preact/signals-core';
import type { ReadonlySignal } from '@preact/signals-core';
import type { Cart as CartContents, Problem } from '@shop/contract';
import type { CartApi, CartResult } from './cart-api.ts';
import type { GuestCart } from './guest-cart.ts';
import { withQuantity } from './with-quantity.ts';
import type { QuantityChange } from './with-quantity.ts';

export type CartFailure = HttpFailure<Problem>;
type Reply = Result<CartContents | null, CartFailure>;

const isGone = (result: CartResult): boolean =>
  result.isErr() && result.error.kind === 'status' && result.error.body?.code === 'cart-not-found';

/** The visitor's cart. The server makes one when the first product is added. */
export class Cart implements Disposable {
  readonly #api: CartApi;
  readonly #guest: GuestCart;
  readonly #confirmed = signal<CartContents | null | undefined>(undefined);
  /** Laid over what is confirmed, so that taking one back leaves the others standing. */
  readonly #pending = signal<readonly QuantityChange[]>([]);
  readonly #stopFollowing: () => void;
  #queue: Promise<unknown> = Promise.resolve();

  /** `undefined` until it is loaded, and `null` while the visitor has no cart. */
  readonly contents: ReadonlySignal<CartContents | null | undefined> = computed(() => {
    const confirmed = this.#confirmed.value;
    return confirmed && this.#pending.value.reduce(withQuantity, confirmed);
  });

  /** Asks the server for the cart. Its failure is for whoever watches it to show. */
  readonly refresh: Command<void, CartContents | null, CartFailure>;
  /** Shows in `contents` at once, and is taken back if the server refuses. */
  readonly setQuantity: Command<QuantityChange, CartContents | null, CartFailure>;

  constructor(api: CartApi, guest: GuestCart, observer: StateObserver) {
    this.#api = api;
    this.#guest = guest;
    this.refresh = command({
      name: 'cart.refresh',
      policy: 'restartable',
      run: (_, aborted) => this.#inTurn((id) => this.#ifKept(id, (kept) => api.get(kept, aborted))),
    });
    this.setQuantity = command({
      name: 'cart.setQuantity',
      observer,
      policy: 'sequential',
      optimistic: (change: QuantityChange) => {
        this.#pending.value = [...this.#pending.peek(), change];
        return () => this.#forget(change);
      },
      run: async (change) => {
        const reply = await this.#change((id) =>
          this.#ifKept(id, (kept) => api.setQuantity(kept, change.slug, change.quantity)),
        );
        return reply.andTee(() => this.#forget(change));
      },
    });
    // Loads the cart now, and again whenever another tab changes it.
    this.#stopFollowing = guest.subscribe((kept) => {
      const known = this.#confirmed.peek();
      if (!known || known.id !== kept?.id || known.version < kept.version) void this.refresh.run();
    });
  }

  add(slug: string, quantity: number): Promise<Reply> {
    return this.#change(async (id) => {
      const added = id === undefined ? undefined : await this.#api.add(id, slug, quantity);
      if (added && !isGone(added)) return added;
      const created = await this.#api.create();
      if (created.isErr()) return err(created.error);
      // Remembered first: if the reply to the addition is lost, the cart is not.
      await this.#remember(created.value);
      return this.#api.add(created.value.id, slug, quantity);
    });
  }

  [Symbol.dispose](): void {
    this.#stopFollowing();
    this.refresh[Symbol.dispose]();
    this.setQuantity[Symbol.dispose]();
  }

  #forget(change: QuantityChange): void {
    this.#pending.value = this.#pending.peek().filter((other) => other !== change);
  }

  async #ifKept(id: string | undefined, call: (id: string) => Promise<CartResult>): Promise<Reply> {
    const result = id === undefined ? undefined : await call(id);
    return !result || isGone(result) ? ok(null) : result;
  }

  /** Only a change is stored. If a refresh were too, two tabs would answer each other. */
  #change(call: (id: string | undefined) => Promise<Reply>): Promise<Reply> {
    return this.#inTurn(async (id) => {
      const reply = await call(id);
      if (reply.isOk() && reply.value) await this.#remember(reply.value);
      return reply;
    });
  }

  async #remember(cart: CartContents): Promise<void> {
    this.#confirmed.value = cart;
    await this.#guest.set({ id: cart.id, version: cart.version });
  }

  /** One call at a time: two first additions make one cart, and replies cannot overtake. */
  #inTurn(call: (id: string | undefined) => Promise<Reply>): Promise<Reply> {
    const turn = this.#queue.then(async () => {
      await this.#guest.ready;
      const reply = await call(this.#guest.peek()?.id);
      if (reply.isOk()) this.#confirmed.value = reply.value;
      return reply;
    });
    this.#queue = turn.catch(() => {});
    return turn;
  }
}
