import { createApp, singleton } from '@mortise/core';
import { HttpConfig } from '@mortise/http';
import { startShop } from '@mortise/test-server';
import { afterAll, expect, it } from 'vitest';
import { Cart, cartDataModule, CartId } from './index.ts';

const shop = await startShop();
afterAll(() => shop.stop());

async function cartOf(id) {
  const overrides = [
    singleton(HttpConfig, [], () => ({ baseUrl: `${shop.url}/api` })),
    singleton(CartId, [], () => ({ read: () => id, write: (next) => (id = next) })),
  ];
  return (await createApp({ modules: [cartDataModule], overrides }).openScope()).get(Cart);
}

it('makes one cart for two first additions at once', async () => {
  const cart = await cartOf(undefined);
  await Promise.all([cart.add('tarn-jug', 1), cart.add('solene-moon-vase', 2)]);
  expect(cart.contents.value.itemCount).toBe(3);
});

it('starts afresh when the server no longer knows the remembered cart', async () => {
  const cart = await cartOf('forgotten');
  await cart.refresh();
  expect(cart.contents.value).toBeNull();
  await cart.add('tarn-jug', 1);
  expect(cart.contents.value.itemCount).toBe(1);
});

it('keeps its contents when a change is refused', async () => {
  const cart = await cartOf(undefined);
  await cart.add('evora-amphora', 1);
  const refused = await cart.setQuantity('evora-amphora', 99);
  expect(refused.error.body).toMatchObject({ code: 'insufficient-stock', available: 3 });
  expect(cart.contents.value.itemCount).toBe(1);
});
