import {
  contribute,
  createMemoryAdapter,
  defineModule,
  singleton,
  StorageAdapter,
} from '@mortise/core';
import { HttpConfig } from '@mortise/http';
import { FailureHandlers } from '@mortise/state';
import { startShop } from '@mortise/test-server';
import { startModule } from '@mortise/testing';
import { Auth, RefreshTokenIn } from '@shop/d-account';
import { ChosenCurrency } from '@shop/d-catalog';
import { afterAll, expect, it, onTestFinished } from 'vitest';
import { Cart, cartDataModule } from './index.ts';

const shop = await startShop();
afterAll(() => shop.stop());

async function openApp(adapter = createMemoryAdapter(), onFailure = () => {}) {
  const contributes = [contribute(FailureHandlers, onFailure)];
  const app = await startModule(cartDataModule, {
    modules: [defineModule({ name: 'failures', contributes })],
    overrides: [
      singleton(HttpConfig, [], () => ({ baseUrl: `${shop.url}/api` })),
      singleton(RefreshTokenIn, [], () => 'body'),
      singleton(StorageAdapter, [], () => adapter),
    ],
  });
  onTestFinished(() => app.stop());
  return app;
}

const openCart = async (...options) => (await openApp(...options)).get(Cart);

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
  const app = await openApp();
  const cart = app.get(Cart);
  await cart.add('tarn-jug', 1);
  await cart.setDiscount(' welcome10');
  await app.get(ChosenCurrency).set('JPY');
  await expect
    .poll(() => cart.contents.value.discount.amount)
    .toEqual({ amount: 759, currency: 'JPY' });
  const outcome = cart.setQuantity.run({ slug: 'tarn-jug', quantity: 2 });
  const { lines, itemCount, subtotal, discount } = cart.contents.value;
  expect((await outcome).value).toMatchObject({ lines, itemCount, subtotal, discount });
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

it('merges once, by sum and capped by stock, when two tabs sign in together', async () => {
  const { email, password } = await shop.newAccount();
  const signIn = async (app) => {
    await app.get(Auth).signIn({ email, password });
    return (await app.get(Cart).refresh.run()).value.lines.map(({ quantity }) => quantity);
  };
  const fill = async (app) => {
    await app.get(Cart).add('evora-amphora', 2);
    await app.get(Cart).add('tarn-jug', 1);
  };
  const elsewhere = await openApp();
  await signIn(elsewhere);
  await fill(elsewhere);

  const device = createMemoryAdapter();
  const first = await openApp(device);
  await fill(first);
  const second = await openApp(device);
  expect(await Promise.all([first, second].map(signIn))).toEqual([
    [3, 2],
    [3, 2],
  ]);
});
