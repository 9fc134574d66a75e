import { endpoint } from '@mortise/http';
import * as z from 'zod/mini';
import { Address } from './address.ts';
import { Currency, CurrencyQuery, Money } from './money.ts';
import { billFields, Order } from './orders.ts';
import { Problem } from './problem.ts';

/** How the goods reach the buyer. */
export const Fulfilment = z.discriminatedUnion('method', [
  z.object({ method: z.literal('delivery'), address: Address }),
  z.object({ method: z.literal('pickup'), storeId: z.string().check(z.maxLength(100)) }),
]);
export type Fulfilment = z.infer<typeof Fulfilment>;

/** How the buyer pays. A token stands for a card, so no card number reaches the server. */
export const Payment = z.discriminatedUnion('method', [
  z.object({ method: z.literal('on-handover') }),
  z.object({
    method: z.literal('card'),
    token: z.string().check(z.regex(/^tok_\w{1,100}$/, 'Send a card token, never a card number.')),
  }),
]);
export type Payment = z.infer<typeof Payment>;

/** Sample tokens for the card simulator, which moves no money. It declines all but `success`. */
export const sampleCardTokens = {
  success: 'tok_sample_success',
  decline: 'tok_sample_decline',
} as const;

/** What an order would cost now. It reserves nothing. */
export const Quote = z.readonly(z.object({ cartVersion: z.int(), ...billFields }));
export type Quote = z.infer<typeof Quote>;

/** Prices the account's cart. Fails with `cart-empty`, `out-of-stock` or `store-not-found`. */
export const getQuote = endpoint({
  method: 'POST',
  path: '/checkout/quote',
  query: CurrencyQuery,
  body: z.object({ fulfilment: Fulfilment }),
  response: Quote,
  error: Problem,
  idempotent: true,
});

/**
 * Orders the account's cart and empties it. The call needs an `idempotencyKey`: repeated with the
 * same key and body, it gives the same order, or the same decline. A new attempt takes a new key.
 *
 * Fails as `getQuote` does, or with `cart-changed`, `price-changed`, `payment-declined` or
 * `idempotency-key-reused`. A refusal charges nothing and leaves the cart as it was.
 */
export const placeOrder = endpoint({
  method: 'POST',
  path: '/orders',
  body: z.object({
    fulfilment: Fulfilment,
    payment: Payment,
    /** From the quote that was shown. */
    cartVersion: z.int(),
    /** From the quote that was shown. The order is placed in its currency. */
    total: Money.check(
      z.refine(
        ({ currency }) => Currency.safeParse(currency).success,
        'The shop does not take this currency.',
      ),
    ),
  }),
  response: Order,
  error: Problem,
});
