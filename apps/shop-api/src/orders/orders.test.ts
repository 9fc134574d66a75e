import { advanceOrder, startShop } from '@mortise/test-server';
import { cancelOrder, getOrder, listOrders } from '@shop/contract';
import { afterAll, expect, test } from 'vitest';
import { loadSigner } from '../accounts/signer.ts';
import {
  clientOf,
  codeOf,
  delivery,
  newBuyer,
  pickup,
  stockOf,
} from '../checkout/buyer.fixture.ts';
import { advanceOrder as advanceEndpoint, signRequest } from './operator.ts';

const shop = await startShop();
afterAll(() => shop.stop());
const signer = await loadSigner({ dataDir: shop.dataDir });
const advance = (body) => clientOf(shop).call(advanceEndpoint, { body });
const step = ({ number }) => advance(signRequest(signer, Number(number)));
const onHandover = { method: 'on-handover' };

test('pages through the history, newest first', async () => {
  const buyer = await newBuyer(shop);
  const numbers = [];
  for (let count = 0; count < 11; count++)
    numbers.unshift((await buyer.buy({ 'everyday-mug': 1 })).number);
  const pages = await Promise.all(
    [1, 2, 3].map(async (page) => (await buyer.call(listOrders, { query: { page } })).value),
  );
  expect(pages.map(({ items }) => items.map(({ number }) => number))).toEqual([
    numbers.slice(0, 10),
    numbers.slice(10),
    [],
  ]);
  expect(pages[1]).toMatchObject({ total: 11, page: 2, pageCount: 2 });
});

test('an order is closed to other customers and to guests', async () => {
  const [owner, stranger] = [await newBuyer(shop), await newBuyer(shop)];
  const order = await owner.buy({ 'tarn-jug': 1 });
  for (const endpoint of [getOrder, cancelOrder]) {
    const params = { id: order.id };
    expect(codeOf(await stranger.call(endpoint, { params }))).toBe('order-not-found');
    expect(codeOf(await clientOf(shop).call(endpoint, { params }))).toBe('unauthenticated');
  }
  expect([await stranger.orders(), await owner.orders()]).toEqual([[], [order]]);
});

test.each([
  [pickup, ['packed', 'ready', 'completed']],
  [delivery, ['packed', 'shipped', 'completed']],
])('a $method goes through its steps, and is paid at the handover', async (fulfilment, steps) => {
  const buyer = await newBuyer(shop);
  const order = await buyer.buy({ 'tarn-jug': 1 }, { fulfilment, payment: onHandover });
  expect(order.payment.status).toBe('due');
  for (const status of steps) expect((await step(order)).value.status).toBe(status);
  expect(codeOf(await step(order))).toBe('order-closed');
  expect(await buyer.orders()).toMatchObject([{ version: 4, payment: { status: 'paid' } }]);
});

test('cancelling returns the stock, voids what was due, and ends the order', async () => {
  const [buyer, stock] = [await newBuyer(shop), await stockOf(shop, 'tarn-jug')];
  const order = await buyer.buy({ 'tarn-jug': 2 }, { payment: onHandover });
  const { value } = await buyer.call(cancelOrder, { params: { id: order.id } });
  expect(value).toMatchObject({ status: 'cancelled', payment: { status: 'void' } });
  expect(await stockOf(shop, 'tarn-jug')).toBe(stock);
  expect(codeOf(await step(order))).toBe('order-closed');
});

test('a shipped order cannot be cancelled', async () => {
  const buyer = await newBuyer(shop);
  const order = await buyer.buy({ 'tarn-jug': 1 }, { fulfilment: delivery });
  await step(order);
  await step(order);
  expect(codeOf(await buyer.call(cancelOrder, { params: { id: order.id } }))).toBe(
    'order-not-cancellable',
  );
});

test('the command advances an order beside an embedded database, or says why not', async () => {
  const { number } = await (await newBuyer(shop)).buy({ 'tarn-jug': 1 });
  expect(await advanceOrder(shop, number)).toBe(`Order ${number} is now packed.`);
  await expect(advanceOrder(shop, '7')).rejects.toThrow('There is no such order.');
  await expect(advanceOrder(shop, 'seven')).rejects.toThrow('Usage: advance-order');
});

test('a customer cannot advance an order, nor can a signature for another order or time', async () => {
  const buyer = await newBuyer(shop);
  const order = await buyer.buy({ 'tarn-jug': 1 });
  const number = Number(order.number);
  const signed = signRequest(signer, number);
  for (const body of [
    { ...signed, signature: buyer.accessToken },
    { ...signRequest(signer, number + 1), number },
    { ...signed, expiresAt: signed.expiresAt + 1 },
    { number, expiresAt: 1, signature: signer.sign('advance-order', `${number} 1`) },
  ]) {
    expect(codeOf(await buyer.call(advanceEndpoint, { body }))).toBe('unauthenticated');
  }
  expect(await buyer.orders()).toEqual([order]);
});
