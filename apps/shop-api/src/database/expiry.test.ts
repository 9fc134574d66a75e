import { startPostgres, startShop } from '@mortise/test-server';
import { afterAll, expect, test } from 'vitest';
import { clientOf } from '../accounts/client.fixture.ts';
import { codeOf, newBuyer } from '../checkout/buyer.fixture.ts';

const postgres = await startPostgres();
const shop = await startShop({ databaseUrl: postgres.url });
afterAll(async () => {
  await shop.stop();
  await postgres.stop();
});

const api = clientOf(shop);
const age = (table, days) =>
  postgres.query(`update ${table} set expires_at = expires_at - make_interval(days => $1)`, [days]);
const newCart = async () => (await api.post('/carts', {})).json.id;
const addJug = (id) => api.outcome(`/carts/${id}/lines`, { slug: 'tarn-jug', quantity: 1 });

test('a guest’s cart goes 30 days after its last change, and an account’s stays', async () => {
  const buyer = await newBuyer(shop, { 'tarn-jug': 1 });
  const [idle, used] = [await newCart(), await newCart()];
  await addJug(idle);
  await age('carts', 29);
  expect(await addJug(used)).toBe('ok');
  await age('carts', 2);

  expect(await addJug(idle)).toBe('cart-not-found');
  await api.post('/cart/merge', { guestCartId: idle }, buyer.headers);
  expect((await buyer.cart()).lines).toMatchObject([{ quantity: 1 }]);

  await shop.restart();
  const kept = await postgres.query('select id from carts');
  expect(new Set(kept.map(({ id }) => id))).toEqual(new Set([buyer.cartId, used]));
});

test('an idempotency key goes after 30 days, and a repeat then orders nothing', async () => {
  const buyer = await newBuyer(shop, { 'tarn-jug': 1 });
  const request = await buyer.review();
  const order = (await buyer.place(request)).value;
  await age('checkout_attempts', 29);
  await shop.restart();
  expect((await buyer.place(request)).value).toEqual(order);

  await age('checkout_attempts', 2);
  await shop.restart();
  await buyer.add({ 'tarn-jug': 1 });
  expect(codeOf(await buyer.place(request))).toBe('cart-changed');
  expect(await buyer.orders()).toEqual([order]);
});
