import type { Failure } from '@mortise/state';
import type { Fulfilment, Payment, Quote, Shortage } from '@shop/d-orders';
import type { Receipt } from './draft.ts';

export interface Offer {
  readonly fulfilment: Fulfilment;
  readonly quote: Quote;
}

export type Step =
  | { readonly name: 'opening' }
  | { readonly name: 'empty' }
  | { readonly name: 'fulfilment' }
  | { readonly name: 'shortage'; readonly shortages: readonly Shortage[] }
  | ({ readonly name: 'payment' } & Offer)
  | ({ readonly name: 'review'; readonly payment: Payment } & Offer)
  | { readonly name: 'confirmed'; readonly order: Receipt };

/** `unanswered` means that the order may or may not have been placed. */
export type Setback =
  'cart-changed' | 'price-changed' | 'payment-declined' | 'store-not-found' | 'unanswered';

export interface CheckoutState {
  readonly step: Step;
  readonly isBusy?: boolean;
  /** Why the buyer is at this step, and not at the next. */
  readonly problem?: Setback | Failure | undefined;
}

export type CheckoutEvent =
  | { readonly type: 'opened' }
  | { readonly type: 'fulfilmentChosen'; readonly fulfilment: Fulfilment }
  | { readonly type: 'paymentChosen'; readonly payment: Payment }
  | { readonly type: 'fulfilmentReopened' }
  | { readonly type: 'paymentReopened' }
  | { readonly type: 'shortagesAccepted' }
  | { readonly type: 'orderSubmitted' };
