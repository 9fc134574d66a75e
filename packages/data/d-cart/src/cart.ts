import type { Analytics, Result } from '@mortise/core';
import type { HttpFailure } from '@mortise/http';
import { command } from '@mortise/state';
import type { Command, StateObserver } from '@mortise/state';
import { computed, signal } from '@preact/signals-core';
import type { ReadonlySignal } from '@preact/signals-core';
import type { Cart as CartContents, Problem } from '@shop/contract';
import type { ChosenCurrency } from '@shop/d-catalog';
import { isGone } from './cart-api.ts';
import type { CartApi, CartResult } from './cart-api.ts';
import type { CartHolder } from './cart-holder.ts';
import { withQuantity } from './with-quantity.ts';
import type { QuantityChange } from './with-quantity.ts';

export type CartFailure = HttpFailure<Problem>;
type Reply = Result<CartContents | null, CartFailure>;

/** The cart of the session's guest or account, in the chosen currency. */
export class Cart implements Disposable {
  readonly #api: CartApi;
  readonly #holder: CartHolder;
  readonly #analytics: Analytics;
  readonly #confirmed = signal<CartContents | null | undefined>(undefined);
  /** Laid over what is confirmed, so that taking one back leaves the others standing. */
  readonly #pending = signal<readonly QuantityChange[]>([]);
  readonly #subscriptions: readonly (() => void)[];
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

  constructor(
    api: CartApi,
    holder: CartHolder,
    currency: ChosenCurrency,
    analytics: Analytics,
    observer: StateObserver,
  ) {
    this.#api = api;
    this.#holder = holder;
    this.#analytics = analytics;
    this.refresh = command({
      name: 'cart.refresh',
      // Whoever awaits a refresh gets an answer, even if another is asked for meanwhile.
      policy: 'sequential',
      run: () => this.#inTurn(() => holder.find()),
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
        const { slug, quantity } = change;
        const reply = await this.#change((id) => api.setQuantity(id, slug, quantity));
        return reply.andTee(() => {
          this.#forget(change);
          analytics.track('cart.quantityChanged', { slug, quantity });
        });
      },
    });
    this.#subscriptions = [
      // Loads the cart now, and again in each new currency.
      currency.subscribe(() => void this.refresh.run()),
      holder.mark.subscribe((kept) => {
        const known = this.#confirmed.peek();
        // Another tab has made, changed or merged the cart.
        const isNews = known?.id !== kept?.id || (known?.version ?? 0) < (kept?.version ?? 0);
        if (isNews) void this.refresh.run();
      }),
    ];
  }

  async add(slug: string, quantity: number): Promise<Reply> {
    const reply = await this.#change((id) => this.#api.add(id, slug, quantity));
    return reply.andTee(() => this.#analytics.track('cart.added', { slug, quantity }));
  }

  /** Applies a code as it was typed, in place of any other. `null` takes the discount off. */
  async setDiscount(code: string | null): Promise<Reply> {
    const reply = await this.#change((id) => this.#api.setDiscount(id, code));
    return reply.andTee((cart) =>
      this.#analytics.track('cart.discountChanged', { code: cart?.discount?.code ?? null }),
    );
  }

  [Symbol.dispose](): void {
    for (const stop of this.#subscriptions) stop();
    this.refresh[Symbol.dispose]();
    this.setQuantity[Symbol.dispose]();
  }

  #forget(change: QuantityChange): void {
    this.#pending.value = this.#pending.peek().filter((other) => other !== change);
  }

  #change(call: (id: string) => Promise<CartResult>): Promise<Reply> {
    return this.#inTurn(async () => {
      const kept = this.#holder.mark.peek();
      const changed = kept && (await call(kept.id));
      if (changed && !isGone(changed)) return changed;
      const opened = await this.#holder.open();
      if (opened.isErr()) return opened;
      // Marked first: if the reply to the change is lost, the cart is not.
      this.#confirmed.value = opened.value;
      await this.#mark(opened.value);
      return call(opened.value.id);
    });
  }

  async #mark({ id, version }: CartContents): Promise<void> {
    await this.#holder.mark.set({ id, version });
  }

  /** One call at a time: two first additions make one cart, and replies cannot overtake. */
  #inTurn(call: () => Promise<Reply>): Promise<Reply> {
    const { mark } = this.#holder;
    const turn = this.#queue.then(async () => {
      await mark.ready;
      const reply = await call();
      if (reply.isErr()) return reply;
      const [cart, kept] = [reply.value, mark.peek()];
      this.#confirmed.value = cart;
      // Only news is stored, or two tabs would answer each other for ever.
      if (cart && (!kept || (kept.id === cart.id && kept.version < cart.version)))
        await this.#mark(cart);
      return reply;
    });
    this.#queue = turn.catch(() => {});
    return turn;
  }
}
