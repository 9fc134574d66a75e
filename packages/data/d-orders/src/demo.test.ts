import { once } from 'node:events';
import { createServer } from 'node:http';
import {
  contribute,
  createApp,
  createMemoryAdapter,
  defineModule,
  SecureStorageAdapter,
  Session,
  SessionOverrides,
  singleton,
  StorageAdapter,
} from '@mortise/core';
import { HttpConfig } from '@mortise/http';
import { sampleStores } from '@shop/contract/samples';
import { Cart, cartDataModule } from '@shop/d-cart';
import { demoOverrides as demoCart } from '@shop/d-cart/demo';
import { afterAll, expect, it, onTestFinished, vi } from 'vitest';
import { demoOverrides } from './demo.ts';
import { Orders, ordersDataModule, sampleCardTokens } from './index.ts';

// Demo mode must work while the server is down.
const away = createServer((request) => request.destroy()).listen(0, '127.0.0.1');
await once(away, 'listening');
afterAll(() => away.close());

const demoModule = defineModule({
  name: 'demo',
  contributes: [contribute(SessionOverrides, () => [...demoCart, ...demoOverrides])],
});

async function readyToOrder() {
  const app = createApp({
    modules: [cartDataModule, ordersDataModule, demoModule],
    overrides: [
      singleton(HttpConfig, [], () => ({ baseUrl: `http://127.0.0.1:${away.address().port}/api` })),
      singleton(StorageAdapter, [], createMemoryAdapter),
      singleton(SecureStorageAdapter, [], createMemoryAdapter),
    ],
  });
  await app.start();
  vi.useFakeTimers();
  onTestFinished(() => (vi.useRealTimers(), app.stop()));
  const { scope } = app.get(Session);
  const [cart, orders] = [scope.get(Cart), scope.get(Orders)];
  await cart.add('tarn-jug', 2);
  const fulfilment = { method: 'pickup', storeId: sampleStores[0].id };
  const { cartVersion, total } = (await orders.quote(fulfilment, 'EUR')).value;
  const place = (key, token = sampleCardTokens.success) =>
    orders.place({ fulfilment, payment: { method: 'card', token }, cartVersion, total }, key);
  return { cart, orders, place };
}

it('places one order for one key, empties the cart, and advances by itself', async () => {
  const { cart, orders, place } = await readyToOrder();
  const { value: order } = await place('key');
  expect((await place('key')).value).toEqual(order);
  expect(cart.contents.value.itemCount).toBe(0);

  const seen = [];
  orders.live.subscribe(() => {});
  orders.order(order.id).subscribe(({ status }) => seen.push(status));
  await vi.advanceTimersByTimeAsync(60_000);
  expect(seen).toEqual(['placed', 'packed', 'ready', 'completed']);
  expect((await orders.cancel(order.id)).error.body.code).toBe('order-not-cancellable');
});

it('declines a card as the server does, and refunds a cancelled order', async () => {
  const { orders, place } = await readyToOrder();
  expect((await place('first', sampleCardTokens.decline)).error.body.code).toBe('payment-declined');
  const { id } = (await place('second')).value;
  orders.live.subscribe(() => {});
  await orders.cancel(id);
  await vi.advanceTimersByTimeAsync(60_000);
  expect(orders.order(id).value).toMatchObject({
    status: 'cancelled',
    payment: { status: 'refunded' },
  });
});
