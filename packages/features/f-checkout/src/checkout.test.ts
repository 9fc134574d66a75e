import { Consent, provideConfig, singleton } from '@mortise/core';
import { HttpConfig } from '@mortise/http';
import { I18nConfig } from '@mortise/i18n';
import { RouteAccess } from '@mortise/router';
import { startShop } from '@mortise/test-server';
import { recordStates, startModule } from '@mortise/testing';
import { Auth, RefreshTokenIn } from '@shop/d-account';
import { Cart } from '@shop/d-cart';
import { Orders, sampleCardTokens } from '@shop/d-orders';
import { LocationConfig } from '@shop/d-stores';
import { afterAll, expect, it, onTestFinished, vi } from 'vitest';
import { Checkout } from './checkout.ts';
import {
  cardSimulator,
  checkoutModule,
  checkoutRoute,
  PaymentMethods,
  payOnHandover,
} from './index.ts';

const shop = await startShop();
afterAll(() => shop.stop());

const address = {
  name: 'Sample',
  line1: 'Sample Street 1',
  postalCode: '1',
  city: 'Berlin',
  country: 'DE',
};
const fulfilment = { method: 'delivery', address };
const card = (outcome) => ({ method: 'card', token: sampleCardTokens[outcome] });

/** A new customer, at the review of one product. */
async function atReview(slug = 'tarn-jug', quantity = 1, payment = card('success')) {
  const app = await startModule(checkoutModule, {
    overrides: [
      ...provideConfig([LocationConfig]),
      singleton(HttpConfig, [], () => ({ baseUrl: `${shop.url}/api` })),
      singleton(I18nConfig, [], () => ({ languages: ['en'] })),
      singleton(RefreshTokenIn, [], () => 'body'),
      singleton(RouteAccess, [Auth], ({ status }) => ({ status, signIn: checkoutRoute.to() })),
      singleton(PaymentMethods, [], () => [payOnHandover, cardSimulator]),
    ],
  });
  onTestFinished(() => app.stop());
  app.get(Consent).set('granted');
  const { email, password } = await shop.newAccount();
  await app.get(Auth).signIn({ email, password });
  await app.get(Cart).add(slug, quantity);
  const checkout = app.get(Checkout);
  const states = recordStates(checkout);
  const place = vi.spyOn(app.get(Orders), 'place');
  async function send(...events) {
    for (const event of events) checkout.add(event);
    await vi.waitUntil(() => !checkout.peek().isBusy, { timeout: 20_000 });
    return checkout.peek();
  }
  await send({ type: 'opened' });
  await send({ type: 'fulfilmentChosen', fulfilment });
  await send({ type: 'paymentChosen', payment });
  return { app, send, states, place, submit: () => send({ type: 'orderSubmitted' }) };
}

it('goes through its steps, drops a second submit, and reports the funnel', async () => {
  const { app, send, states, place } = await atReview();
  await send({ type: 'orderSubmitted' }, { type: 'orderSubmitted' });
  expect([...new Set(states.map(({ step }) => step.name))]).toEqual([
    'opening',
    'fulfilment',
    'payment',
    'review',
    'confirmed',
  ]);
  expect(place).toHaveBeenCalledOnce();
  const events = app.logs.filter(({ kind }) => kind === 'event');
  expect(events.map(({ message, fields }) => fields.step ?? message)).toEqual([
    'cart.added',
    'fulfilment',
    'payment',
    'review',
    'checkout.completed',
  ]);
});

it('traces its steps without the buyer’s address', async () => {
  const { app, submit } = await atReview();
  await submit();
  const log = JSON.stringify(app.logs);
  expect(log).toContain('fulfilmentChosen');
  expect(log).not.toContain(address.line1);
});

it('asks for another payment after a decline, and uses a new key', async () => {
  const { send, submit, place } = await atReview('tarn-jug', 1, card('decline'));
  for (const next of ['decline', 'success']) {
    expect(await submit()).toMatchObject({
      step: { name: 'payment' },
      problem: 'payment-declined',
    });
    await send({ type: 'paymentChosen', payment: card(next) });
  }
  expect((await submit()).step.name).toBe('confirmed');
  expect(new Set(place.mock.calls.map(([, key]) => key)).size).toBe(3);
});

it('shows a changed cart again before it is ordered', async () => {
  const { app, submit } = await atReview();
  await app.get(Cart).add('tarn-jug', 1);
  expect(await submit()).toMatchObject({
    step: { name: 'review', quote: { subtotal: { amount: 9200 } } },
    problem: 'cart-changed',
  });
  expect((await submit()).step.name).toBe('confirmed');
});

it('offers what is left when another buyer was faster', async () => {
  const [fast, slow] = [await atReview('evora-amphora', 2), await atReview('evora-amphora', 2)];
  await fast.submit();
  expect((await slow.submit()).step).toMatchObject({
    name: 'shortage',
    shortages: [{ available: 1 }],
  });
  expect((await slow.send({ type: 'shortagesAccepted' })).step).toMatchObject({
    name: 'review',
    quote: { lines: [{ quantity: 1 }] },
  });
});

it('takes only the test numbers in the card simulator, and gives a token for them', async () => {
  expect((await cardSimulator.authorize({ cardNumber: '4242-4242-4242-4242' })).value).toEqual(
    card('success'),
  );
  expect((await cardSimulator.authorize({ cardNumber: '4111 1111 1111 1111' })).error.field).toBe(
    'cardNumber',
  );
});
