import type { Analytics } from '@mortise/core';
import { Bloc, type Failure, type HandlerContext, type StateObserver } from '@mortise/state';
import type { Cart } from '@shop/d-cart';
import type { OrdersFailure } from '@shop/d-orders';
import type { CheckoutEvent, CheckoutState, Offer, Setback } from './checkout-state.ts';
import type { Draft } from './draft.ts';
import { isRefusal, type Till } from './till.ts';

type Next = CheckoutState | Promise<CheckoutState>;

const bodyOf = (failure: OrdersFailure) => (failure.kind === 'status' ? failure.body : undefined);

/** The steps from a cart to an order. The next is always the first that the draft leaves open. */
export class Checkout extends Bloc<CheckoutEvent, CheckoutState> {
  readonly #till: Till;
  readonly #cart: Cart;
  readonly #draft: Draft;
  readonly #analytics: Analytics;

  constructor(till: Till, cart: Cart, draft: Draft, analytics: Analytics, observer: StateObserver) {
    super({ step: { name: 'opening' } }, { name: 'checkout', observer });
    this.#till = till;
    this.#cart = cart;
    this.#draft = draft;
    this.#analytics = analytics;

    // One queue that drops: a second click does nothing while the first is at work.
    this.onEvery('droppable', {
      opened: this.#handler(() => this.#advance()),
      fulfilmentChosen: this.#handler(async ({ fulfilment }) => {
        await draft.choices.update((choices) => ({ ...choices, fulfilment }));
        return this.#advance();
      }),
      paymentChosen: this.#handler(async ({ payment }) => {
        await draft.choices.update((choices) => ({ ...choices, payment }));
        return this.#advance();
      }),
      fulfilmentReopened: this.#handler(() => this.#askForFulfilment()),
      paymentReopened: this.#handler(() => {
        const { step } = this.state;
        return step.name === 'review' ? this.#askForPayment(step) : { step };
      }),
      shortagesAccepted: this.#handler(() => this.#lowerShortLines()),
      orderSubmitted: this.#handler(() => this.#place()),
    });
    void this.#followOtherTabs();
  }

  async #followOtherTabs(): Promise<void> {
    await this.#draft.ready;
    const before = this.#draft.lastOrder.peek()?.id;
    this.follow(this.#draft.lastOrder, (order) => {
      if (order && order.id !== before) this.emit({ step: { name: 'confirmed', order } });
    });
  }

  #handler<Event>(work: (event: Event) => Next) {
    const isOver = (): boolean => this.state.step.name === 'confirmed';
    return async (event: Event, { emit }: HandlerContext<CheckoutState>): Promise<void> => {
      if (isOver()) return;
      const { step } = this.state;
      emit({ step, isBusy: true });
      let next = this.#stay({ kind: 'unexpected', message: 'Something went wrong.' });
      try {
        next = await work(event);
      } finally {
        if (!isOver()) emit(next);
      }
      if (!isOver() && next.step.name !== step.name)
        this.#analytics.track('checkout.stepReached', { step: next.step.name });
    };
  }

  #stay(problem: Setback | Failure): CheckoutState {
    return { step: this.state.step, problem };
  }

  /** The state to stop in, if there is nothing left to buy or no way to tell. */
  async #catchUp(): Promise<CheckoutState | undefined> {
    await this.#draft.ready;
    const found = await this.#till.catchUp();
    if (found.isErr()) return this.#stay(found.error);
    if (found.value) return { step: { name: 'confirmed', order: found.value } };
    return this.#cart.contents.peek()?.lines.length ? undefined : { step: { name: 'empty' } };
  }

  async #advance(problem?: Setback): Promise<CheckoutState> {
    const stop = await this.#catchUp();
    if (stop) return stop;
    const { fulfilment, payment } = this.#draft.choices.peek();
    if (!fulfilment) return { step: { name: 'fulfilment' } };
    const quoted = await this.#till.quote(fulfilment);
    if (quoted.isErr()) return this.#recover(quoted.error);
    const offer = { fulfilment, quote: quoted.value };
    return {
      step: payment ? { name: 'review', ...offer, payment } : { name: 'payment', ...offer },
      problem,
    };
  }

  async #place(): Promise<CheckoutState> {
    const { step } = this.state;
    if (step.name !== 'review') return { step };
    const {
      fulfilment,
      payment,
      quote: { cartVersion, total },
    } = step;
    const placed = await this.#till.place({ fulfilment, payment, cartVersion, total });
    if (placed.isOk()) return { step: { name: 'confirmed', order: placed.value } };
    if (!isRefusal(placed.error)) return this.#stay('unanswered');

    const code = bodyOf(placed.error)?.code;
    this.#analytics.track('checkout.refused', { reason: code });
    if (code === 'payment-declined') return this.#askForPayment(step, code);
    if (code === 'cart-changed' || code === 'price-changed') return this.#advance(code);
    return this.#recover(placed.error);
  }

  /** For what both a quote and an order can fail with. */
  async #recover(failure: OrdersFailure): Promise<CheckoutState> {
    const { code, shortages } = bodyOf(failure) ?? {};
    if (shortages) return { step: { name: 'shortage', shortages } };
    if (code === 'store-not-found') return this.#askForFulfilment(code);
    return (code === 'cart-empty' && (await this.#catchUp())) || this.#stay(failure);
  }

  async #lowerShortLines(): Promise<CheckoutState> {
    const { step } = this.state;
    for (const { slug, available } of step.name === 'shortage' ? step.shortages : []) {
      // If this fails, the next quote names what is still short.
      await this.#cart.setQuantity.run({ slug, quantity: available }, { onFailure() {} });
    }
    return this.#advance('cart-changed');
  }

  async #askForFulfilment(problem?: Setback): Promise<CheckoutState> {
    await this.#draft.choices.update(({ payment }) => ({ payment }));
    return { step: { name: 'fulfilment' }, problem };
  }

  async #askForPayment({ fulfilment, quote }: Offer, problem?: Setback): Promise<CheckoutState> {
    await this.#draft.choices.set({ fulfilment });
    return { step: { name: 'payment', fulfilment, quote }, problem };
  }
}
