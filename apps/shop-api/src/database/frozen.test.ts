// A database of the first release must keep working. If this fails, mend the server or add a
// migration: the files in `frozen` stand for customers' data, and are never edited.
import { readFileSync } from 'node:fs';
import { advanceOrder, startPostgres, startShop } from '@mortise/test-server';
import { afterAll, expect, test } from 'vitest';
import { clientOf } from '../accounts/client.fixture.ts';

const read = (name) => readFileSync(new URL(`frozen/${name}`, import.meta.url), 'utf8');
const held = JSON.parse(read('0000_shop.json'));

const postgres = await startPostgres();
await postgres.query(read('0000_shop.sql'));
// Whatever today's date, each row has as long to live as it had when it was dumped.
for (const { table_name } of await postgres.query(
  `select table_name from information_schema.columns where column_name = 'expires_at'`,
)) {
  await postgres.query(`update ${table_name} set expires_at = now() + (expires_at - $1)`, [
    held.dumpedAt,
  ]);
}
const shop = await startShop({ databaseUrl: postgres.url, env: { AUTH_SECRET: held.secret } });
afterAll(async () => {
  await shop.stop();
  await postgres.stop();
});

const api = clientOf(shop);
const bearer = ({ json }) => ({ authorization: `Bearer ${json.accessToken}` });
const signedIn = await api.post('/sessions', held.customer);
const get = async (path) => (await api.send('GET', path, undefined, bearer(signedIn))).json;
const place = ({ idempotencyKey, body }) =>
  api.post('/orders', body, { ...bearer(signedIn), 'idempotency-key': idempotencyKey });
const orders = held.replies['/orders'].items;

test('a stored password signs in, and no other does', async () => {
  expect(signedIn.outcome).toBe('ok');
  expect(await api.outcome('/sessions', { ...held.customer, password: 'another-password' })).toBe(
    'invalid-credentials',
  );
});

test('a stored session refreshes', async () => {
  const { json } = await api.post('/sessions/refresh', { refreshToken: held.refreshToken });
  expect(json.user.email).toBe(held.customer.email);
  expect(await api.profileStatus(json.accessToken)).toBe(200);
});

test('a code that was in the mail confirms its registration', async () => {
  expect(await api.outcome('/accounts/confirm', held.pending)).toBe('ok');
  expect(await api.outcome('/sessions', held.pending)).toBe('ok');
});

test.each(Object.keys(held.replies))('%s says all that it said', async (path) => {
  expect(await get(path)).toMatchObject(held.replies[path]);
});

test('a guest’s cart opens', async () => {
  expect((await api.send('GET', `/carts/${held.guestCart.id}`)).json).toMatchObject(held.guestCart);
});

test('a repeated attempt gets the answer that it first got', async () => {
  expect((await place(held.placed)).json).toMatchObject(orders.at(-1));
  expect((await place(held.declined)).outcome).toBe('payment-declined');
});

test('stored orders move on, and a new one takes the next number', async () => {
  const [placed, , packed] = orders;
  const cancelled = await api.send(
    'POST',
    `/orders/${placed.id}/cancel`,
    undefined,
    bearer(signedIn),
  );
  expect(cancelled.json).toMatchObject({ status: 'cancelled', payment: { status: 'refunded' } });
  expect(await advanceOrder(shop, packed.number)).toBe('Order 1004 is now ready.');

  const body = { ...held.declined.body, payment: held.placed.body.payment };
  expect((await place({ idempotencyKey: crypto.randomUUID(), body })).json.number).toBe('1007');
});
