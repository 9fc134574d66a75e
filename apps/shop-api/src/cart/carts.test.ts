import { createHttpClient } from '@mortise/http';
import { startShop } from '@mortise/test-server';
import {
  addToCart,
  applyDiscount,
  createCart,
  getAccountCart,
  getCart,
  listProducts,
  mergeCart,
  removeDiscount,
  setCartLine,
} from '@shop/contract';
import { afterAll, beforeEach, expect, test } from 'vitest';
import { codeOf, newBuyer } from '../checkout/buyer.fixture.ts';

const shop = await startShop();
afterAll(() => shop.stop());
const http = createHttpClient({ baseUrl: `${shop.url}/api` });

let id;
beforeEach(async () => {
  id = (await http.call(createCart)).value.id;
});
const get = () => http.call(getCart, { params: { id } });
const set = (slug, quantity) =>
  http.call(setCartLine, { params: { id, slug }, body: { quantity } });
const add = (slug, quantity) => http.call(addToCart, { params: { id }, body: { slug, quantity } });
const euros = (amount) => ({ amount, currency: 'EUR' });

test('a new cart is empty, whatever other carts hold', async () => {
  await add('tarn-jug', 1);
  id = (await http.call(createCart)).value.id;
  expect((await get()).value).toEqual({
    id,
    version: 0,
    lines: [],
    itemCount: 0,
    subtotal: euros(0),
    discount: null,
  });
});

test('the server alone prices the lines, and keeps their order', async () => {
  await add('tarn-jug', 1);
  await http.call(addToCart, {
    params: { id },
    body: { slug: 'everyday-mug', quantity: 3, price: euros(1) },
  });
  expect((await add('tarn-jug', 1)).value).toMatchObject({
    version: 3,
    lines: [
      { product: { slug: 'tarn-jug' }, quantity: 2, total: euros(9200) },
      { product: { slug: 'everyday-mug' }, quantity: 3, total: euros(5850) },
    ],
    itemCount: 5,
    subtotal: euros(15_050),
  });
});

test('setting a quantity again changes nothing, and 0 removes the line', async () => {
  const first = await set('tarn-jug', 2);
  expect(await set('tarn-jug', 2)).toEqual(first);
  await set('tarn-jug', 0);
  expect((await set('tarn-jug', 0)).value).toMatchObject({ version: 2, lines: [] });
});

test.each([
  ['evora-amphora', 4, 3],
  ['evora-amphora', Number.MAX_SAFE_INTEGER, 3],
  ['bobbin-lamp', 1, 0],
])('refuses %s times %d, as the stock is %d', async (slug, quantity, available) => {
  const { error } = await set(slug, quantity);
  expect(error).toMatchObject({ status: 409, body: { code: 'insufficient-stock', available } });
  expect((await get()).value.version).toBe(0);
});

test('additions at the same moment all count, up to the stock', async () => {
  const results = await Promise.all(Array.from({ length: 10 }, () => add('evora-amphora', 1)));
  expect(results.filter((result) => result.isOk())).toHaveLength(3);
  expect((await get()).value).toMatchObject({ version: 3, itemCount: 3 });
});

test('names what is missing', async () => {
  expect((await add('nothing', 1)).error.body.code).toBe('product-not-found');
  id = 'nothing';
  expect((await get()).error.body.code).toBe('cart-not-found');
  expect((await add('tarn-jug', 1)).error.body.code).toBe('cart-not-found');
});

test('a discount code applies whatever its case, follows the currency, and comes off', async () => {
  const apply = (code) => http.call(applyDiscount, { params: { id }, body: { code } });
  await add('tarn-jug', 1);
  expect((await apply(' welcome10 ')).value).toMatchObject({
    version: 2,
    discount: { code: 'WELCOME10', percent: 10, amount: euros(460) },
  });
  expect(codeOf(await apply('FREE'))).toBe('discount-not-found');
  expect(
    (await http.call(getCart, { params: { id }, query: { currency: 'JPY' } })).value,
  ).toMatchObject({
    subtotal: { amount: 7590, currency: 'JPY' },
    discount: { amount: { amount: 759, currency: 'JPY' } },
  });
  expect((await http.call(removeDiscount, { params: { id } })).value).toMatchObject({
    version: 3,
    discount: null,
  });
});

test('a guest cart merges by sum, capped by stock, with its code, and is then gone', async () => {
  const buyer = await newBuyer(shop, { 'tarn-jug': 1, 'evora-amphora': 2 });
  await add('everyday-mug', 1);
  await add('evora-amphora', 2);
  await add('tarn-jug', 2);
  await http.call(applyDiscount, { params: { id }, body: { code: 'WELCOME10' } });

  const merge = () => buyer.call(mergeCart, { body: { guestCartId: id } });
  const { value } = await merge();
  expect(value.lines.map(({ product, quantity }) => [product.slug, quantity])).toEqual([
    ['tarn-jug', 3],
    ['evora-amphora', 3],
    ['everyday-mug', 1],
  ]);
  expect(value).toMatchObject({ id: buyer.cartId, discount: { code: 'WELCOME10' } });
  expect((await merge()).value).toEqual(value);
  expect(codeOf(await get())).toBe('cart-not-found');
});

test('an account’s cart is closed to everyone else, even with its id', async () => {
  const [owner, stranger] = [await newBuyer(shop, { 'tarn-jug': 1 }), await newBuyer(shop)];
  const cart = await owner.cart();
  const params = { id: cart.id, slug: 'tarn-jug' };
  for (const [endpoint, body] of [
    [getCart],
    [setCartLine, { quantity: 0 }],
    [addToCart, { slug: 'tarn-jug', quantity: 1 }],
    [applyDiscount, { code: 'WELCOME10' }],
    [removeDiscount],
  ]) {
    for (const client of [stranger, http]) {
      expect(codeOf(await client.call(endpoint, { params, body }))).toBe('cart-not-found');
    }
  }
  const asGuestCart = { body: { guestCartId: cart.id } };
  expect((await stranger.call(mergeCart, asGuestCart)).value.lines).toEqual([]);
  expect((await owner.call(mergeCart, asGuestCart)).value).toEqual(cart);
  expect(codeOf(await http.call(getAccountCart))).toBe('unauthenticated');
});

test.each(['SIGTERM', 'SIGKILL'])(
  'a cart outlasts %s, and nothing is seeded twice',
  async (signal) => {
    const cart = (await add('tarn-jug', 2)).value;
    await shop.restart(signal);
    expect((await get()).value).toEqual(cart);
    expect((await http.call(listProducts)).value.total).toBe(48);
  },
);
