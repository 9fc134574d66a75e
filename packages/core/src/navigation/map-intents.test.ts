import { expect, it } from 'vitest';
import { createApp, defineModule, disabled, intent, mapIntents, Navigation } from '../index.ts';

const selected = intent('cart.productSelected').of();
const checkout = intent('cart.checkoutRequested').of();
const modules = [defineModule({ name: 'f-cart', intents: [selected, checkout] })];
const navigation = mapIntents(modules, {
  'cart.productSelected': ({ slug }) => `/products/${slug}`,
  'cart.checkoutRequested': disabled,
});

it('makes a plain event, and maps it to its destination', () => {
  const event = selected({ slug: 'vase' });
  expect(event).toEqual({ type: 'cart.productSelected', payload: { slug: 'vase' } });
  expect(navigation.resolve(event)).toBe('/products/vase');
});

it('tells a feature that an intent is disabled', () => {
  expect([navigation.isEnabled(selected), navigation.isEnabled(checkout)]).toEqual([true, false]);
  expect(navigation.resolve(checkout())).toBeUndefined();
});

it.each(['stray', 'toString'])('explains an intent that no manifest lists: %s', (type) => {
  expect(() => navigation.resolve(intent(type).of()())).toThrow('List it under `intents`');
});

it('is a service of the app', () => {
  expect(createApp({ modules, navigation }).get(Navigation)).toBe(navigation);
});
