import { ok } from '@mortise/core';
import { createGraphqlClient } from '@mortise/graphql';
import { startShop } from '@mortise/test-server';
import {
  cancelOrder,
  finishPasswordReset,
  refreshSession,
  signIn,
  signOut,
  startPasswordReset,
} from '@shop/contract';
import { orderChanged } from '@shop/contract/graphql';
import { getIntrospectionQuery } from 'graphql';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { clientOf, newBuyer } from '../checkout/buyer.fixture.ts';
import { subscribe } from './socket.fixture.ts';

const shop = await startShop();
afterAll(() => shop.stop());

async function post(query, headers = {}) {
  const response = await fetch(`${shop.url}/api/graphql`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body: JSON.stringify({ query }),
  });
  return response.json();
}
const codesOf = (errors) => errors.map(({ extensions }) => extensions?.code);
const times = (count, write) => Array.from({ length: count }, (_, at) => write(at)).join(' ');

test('a query shows an account its own orders, and no others', async () => {
  const [owner, stranger] = [await newBuyer(shop), await newBuyer(shop)];
  const { id, number, total } = await owner.buy({ 'tarn-jug': 1 });
  const query = `{ orders { items { number status } } order(id: "${id}") { total { amount currency } } }`;
  expect(await post(query, owner.headers)).toEqual({
    data: { orders: { items: [{ number, status: 'placed' }] }, order: { total } },
  });
  expect(await post(query, stranger.headers)).toEqual({
    data: { orders: { items: [] }, order: null },
  });
});

test.each([{}, { authorization: 'Bearer no-longer-valid' }])(
  'a query with %j is UNAUTHENTICATED',
  async (headers) => {
    expect(codesOf((await post('{ orders { total } }', headers)).errors)).toEqual([
      'UNAUTHENTICATED',
    ]);
  },
);

test('a subscriber hears of their own orders, and no others', async () => {
  const [owner, stranger] = [await newBuyer(shop), await newBuyer(shop)];
  const [own, foreign] = [
    await subscribe(shop, owner.headers),
    await subscribe(shop, stranger.headers),
  ];
  const { id } = await owner.buy({ 'tarn-jug': 1 });
  await owner.call(cancelOrder, { params: { id } });
  // Events keep their order, so any leak would arrive before this one.
  const later = await stranger.buy({ 'tarn-jug': 1 });
  await expect.poll(() => foreign.changes).toMatchObject([{ id: later.id }]);
  await expect
    .poll(() => own.changes)
    .toMatchObject([
      { id, status: 'placed' },
      { id, status: 'cancelled' },
    ]);
});

test('the kit’s client follows the contract’s document', async () => {
  const buyer = await newBuyer(shop);
  const tokens = { get: async () => ok(buyer.accessToken) };
  const graphql = createGraphqlClient(
    clientOf(shop),
    { socketUrl: `${shop.url}/api/graphql` },
    tokens,
  );
  const seen = [];
  const listening = (async () => {
    for await (const event of graphql.subscribe(orderChanged)) return seen.push(event.value);
  })();
  // Nothing says when the subscription stands, so order until one is heard of.
  await expect
    .poll(() => buyer.buy({ 'everyday-mug': 1 }).then(() => seen), { interval: 500 })
    .toMatchObject([{ orderChanged: { status: 'placed', version: 1 } }]);
  await listening;
});

test('a guest’s subscription is UNAUTHENTICATED, and a bad token closes the socket', async () => {
  const { errors } = await subscribe(shop, {});
  await expect.poll(() => codesOf(errors)).toEqual(['UNAUTHENTICATED']);
  expect(await (await subscribe(shop, { authorization: 'Bearer no-longer-valid' })).closed).toBe(
    4401,
  );
});

const api = clientOf(shop);

test.each([
  ['a sign-out', ({ refreshToken }) => api.call(signOut, { body: { refreshToken } })],
  [
    'a password reset',
    async ({ email, password }) => {
      await api.call(startPasswordReset, { body: { email } });
      const code = shop.lastCode(email);
      await api.call(finishPasswordReset, { body: { email, password, code } });
    },
  ],
  [
    'a spent refresh token',
    async ({ refreshToken }) => {
      const next = await api.call(refreshSession, { body: { refreshToken } });
      await api.call(refreshSession, { body: { refreshToken: next.value.refreshToken } });
      await api.call(refreshSession, { body: { refreshToken } });
    },
  ],
])('%s closes the session’s socket with 4401', async (_, endSession) => {
  const account = await shop.newAccount();
  const { wasAdmitted, closed } = await subscribe(shop, account.headers);
  expect(wasAdmitted).toBe(true);
  await endSession(account);
  expect(await closed).toBe(4401);
});

test('a sign-out on one device leaves another’s socket open', async () => {
  const buyer = await newBuyer(shop);
  const { changes } = await subscribe(shop, buyer.headers);
  const other = await api.call(signIn, {
    body: { email: buyer.email, password: buyer.password, refreshTokenIn: 'body' },
  });
  await api.call(signOut, { body: { refreshToken: other.value.refreshToken } });
  const { id } = await buyer.buy({ 'everyday-mug': 1 });
  await expect.poll(() => changes).toMatchObject([{ id }]);
});

test('a subscription over HTTP, which could outlive its token, is refused', async () => {
  const response = await fetch(`${shop.url}/api/graphql`, {
    method: 'POST',
    headers: {
      'content-type': 'application/json',
      accept: 'text/event-stream',
      ...(await shop.newAccount()).headers,
    },
    body: JSON.stringify({ query: String(orderChanged) }),
  });
  expect(await response.text()).toContain('Subscribe over a WebSocket.');
});

test.each([
  ['deep', `{ ${'a { '.repeat(20)} a ${'}'.repeat(20)} }`, 'deeper than 16'],
  ['long', `{ __typename } #${'.'.repeat(30_000)}`, 'longer than 20000'],
  ['wordy', `{ orders { ${'total '.repeat(2000)} } }`, '1000 tokens'],
  ['wide', `{ ${times(11, (at) => `a${at}: orders { total }`)} }`, '10 top-level fields'],
  ['circular', '{ ...A } fragment A on Query { ...A }', 'more than 1000 fields'],
  [
    'doubling',
    `{ ...F0 } ${times(40, (at) => `fragment F${at} on Query { ...F${at + 1} ...F${at + 1} }`)}`,
    'more than 1000 fields',
  ],
])('a %s query is refused on both transports', async (_, query, reason) => {
  const refusal = [{ message: expect.stringContaining(reason) }];
  expect((await post(query)).errors).toMatchObject(refusal);
  const { errors } = await subscribe(shop, {}, query);
  await expect.poll(() => errors).toMatchObject(refusal);
});

test('the standard introspection query is within the limits', async () => {
  expect(await post(getIntrospectionQuery())).toMatchObject({
    data: { __schema: { subscriptionType: { name: 'Subscription' } } },
  });
});

test('a socket closes with 4401 when its token expires, and with 1001 at shutdown', async () => {
  const brief = await startShop({ env: { ACCESS_TOKEN_SECONDS: '6' } });
  onTestFinished(() => brief.stop());
  const guest = await subscribe(brief, {});
  const { wasAdmitted, closed } = await subscribe(brief, (await brief.newAccount()).headers);
  expect(wasAdmitted).toBe(true);
  expect(await closed).toBe(4401);
  await brief.kill('SIGTERM');
  expect(await guest.closed).toBe(1001);
});
