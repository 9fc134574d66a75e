import { startShop } from '@mortise/test-server';
import { addFavorite, listFavorites, removeFavorite } from '@shop/contract';
import { afterAll, expect, test } from 'vitest';
import { clientOf, codeOf, newBuyer } from '../checkout/buyer.fixture.ts';

const shop = await startShop();
afterAll(() => shop.stop());
const slugsOf = async (buyer) => (await buyer.call(listFavorites)).value.map(({ slug }) => slug);
const jug = { params: { slug: 'tarn-jug' } };

test('lists favourites newest first, and adding or removing one again changes nothing', async () => {
  const buyer = await newBuyer(shop);
  for (const slug of ['tarn-jug', 'everyday-mug', 'tarn-jug']) {
    expect(codeOf(await buyer.call(addFavorite, { params: { slug } }))).toBe('ok');
  }
  expect(await slugsOf(buyer)).toEqual(['everyday-mug', 'tarn-jug']);
  await buyer.call(removeFavorite, jug);
  expect(codeOf(await buyer.call(removeFavorite, jug))).toBe('ok');
  expect((await buyer.call(listFavorites, { query: { currency: 'USD' } })).value).toMatchObject([
    { slug: 'everyday-mug', price: { amount: 2145, currency: 'USD' } },
  ]);
});

test('each account has its own, and a guest has none', async () => {
  const [owner, stranger] = [await newBuyer(shop), await newBuyer(shop)];
  await owner.call(addFavorite, jug);
  expect(await slugsOf(stranger)).toEqual([]);
  await stranger.call(removeFavorite, jug);
  expect(await slugsOf(owner)).toEqual(['tarn-jug']);
  expect(codeOf(await clientOf(shop).call(addFavorite, jug))).toBe('unauthenticated');
});

test('refuses a product that does not exist', async () => {
  const buyer = await newBuyer(shop);
  expect(codeOf(await buyer.call(addFavorite, { params: { slug: 'nothing' } }))).toBe(
    'product-not-found',
  );
});
