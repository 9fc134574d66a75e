import {
  contribute,
  createApp,
  createMemoryAdapter,
  defineModule,
  singleton,
  StorageAdapter,
} from '@mortise/core';
import { HttpConfig } from '@mortise/http';
import { FailureHandlers } from '@mortise/state';
import { startShop } from '@mortise/test-server';
import { afterAll, expect, it } from 'vitest';
import { Cart, cartDataModule } from './index.ts';

const shop = await startShop();
afterAll(() => shop.stop());

async function openCart(adapter = createMemoryAdapter(), onFailure = () => {}) {
  const contributes = [contribute(FailureHandlers, onFailure)];
  const modules = [cartDataModule, defineModule({ name: 'failures', contributes })];
  const overrides = [
    singleton(HttpConfig, [], () => ({ baseUrl: `${shop.url}/api` })),
    singleton(StorageAdapter, [], () => adapter),
  ];
  return (await createApp({ modules, overrides }).openScope()).get(Cart);
}

it('makes one cart for two first additions at once', async () => {
  const cart = await openCart();
  await Promise.all([cart.add('tarn-jug', 1), cart.add('solene-moon-vase', 2)]);
  expect(cart.contents.value.itemCount).toBe(3);
});

it('starts afresh when the server no longer knows the remembered cart', async () => {
  const adapter = createMemoryAdapter();
  const value = { id: 'forgotten', version: 1 };
  await adapter.set('shop.guest-cart', JSON.stringify({ version: 1, value }));
  const cart = await openCart(adapter);
  await expect.poll(() => cart.contents.value).toBeNull();
  await cart.add('tarn-jug', 1);
  expect(cart.contents.value.itemCount).toBe(1);
});

it('shows a change at once, priced as the server then prices it', async () => {
  const cart = await openCart();
  await cart.add('tarn-jug', 1);
  const outcome = cart.setQuantity.run({ slug: 'tarn-jug', quantity: 2 });
  const { lines, itemCount, subtotal } = cart.contents.value;
  expect((await outcome).value).toMatchObject({ lines, itemCount, subtotal });
});

it('takes back a refused change, keeps a later one, and reports the failure', async () => {
  const failures = [];
  const cart = await openCart(undefined, (failure) => failures.push(failure.body));
  const quantities = () => cart.contents.value.lines.map(({ quantity }) => quantity);
  await cart.add('evora-amphora', 1);
  await cart.add('tarn-jug', 1);
  const refused = cart.setQuantity.run({ slug: 'evora-amphora', quantity: 99 });
  const accepted = cart.setQuantity.run({ slug: 'tarn-jug', quantity: 2 });
  expect(quantities()).toEqual([99, 2]);
  await refused;
  expect(quantities()).toEqual([1, 2]);
  await accepted;
  expect(quantities()).toEqual([1, 2]);
  expect(failures).toMatchObject([{ code: 'insufficient-stock', available: 3 }]);
});
