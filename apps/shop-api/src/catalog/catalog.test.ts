import { createHttpClient } from '@mortise/http';
import { startShop } from '@mortise/test-server';
import { getProduct, listCategories, listProducts, listStores } from '@shop/contract';
import { sampleProducts, sampleStores } from '@shop/contract/samples';
import { matchesSearch } from '@shop/contract/search';
import { afterAll, expect, test } from 'vitest';

const shop = await startShop();
afterAll(() => shop.stop());
const http = createHttpClient({ baseUrl: `${shop.url}/api` });

const list = async (query) => (await http.call(listProducts, { query }))._unsafeUnwrap();
const everything = async (sort) =>
  (await Promise.all([1, 2, 3, 4].map((page) => list({ sort, page })))).flatMap(
    ({ items }) => items,
  );

test('lists three categories of 16 products', async () => {
  expect((await http.call(listCategories)).value).toEqual([
    { slug: 'ceramics', name: 'Ceramics', productCount: 16 },
    { slug: 'lamps', name: 'Lamps', productCount: 16 },
    { slug: 'textiles', name: 'Textiles', productCount: 16 },
  ]);
});

test.each([
  ['name', (a, b) => a.name.localeCompare(b.name, 'en')],
  ['price-asc', (a, b) => a.price.amount - b.price.amount],
  ['price-desc', (a, b) => b.price.amount - a.price.amount],
])('pages through every product once, sorted by %s', async (sort, compare) => {
  const products = await everything(sort);
  expect(new Set(products.map(({ slug }) => slug)).size).toBe(48);
  expect(products).toEqual(products.toSorted(compare));
});

test('filters by category, and has an empty page past the end', async () => {
  const { items, ...paging } = await list({ category: 'lamps', page: 2 });
  expect(paging).toEqual({ total: 16, page: 2, pageCount: 2 });
  expect(items.map(({ category }) => category)).toEqual(Array(4).fill('lamps'));
  expect(await list({ page: 9 })).toEqual({ items: [], total: 48, page: 9, pageCount: 4 });
});

test.each([
  ['CREME cafe', ['cafe-creme-cups']],
  ['soren', ['soren-bottle-vase']],
  ['téapot', ['hollis-teapot']],
  ['%', ['fell-wool-throw']],
  ['_', []],
  ['\\', []],
  ['"', []],
  ["'", ['bakers-jars', 'potters-apron']],
  ['potter’s', ['potters-apron']],
])('a search for %s finds %j', async (search, slugs) => {
  expect((await list({ search, sort: 'name' })).items.map(({ slug }) => slug)).toEqual(slugs);
  const inMemory = sampleProducts.filter((product) => matchesSearch(product, search));
  expect(inMemory.map(({ slug }) => slug).toSorted()).toEqual(slugs);
});

test('reads one product, or says that there is none', async () => {
  const get = (slug) => http.call(getProduct, { params: { slug } });
  expect((await get('tarn-jug')).value).toMatchObject({
    name: 'Tarn Jug',
    price: { amount: 4600, currency: 'EUR' },
  });
  expect((await get('a/b%')).error).toMatchObject({
    status: 404,
    body: { code: 'product-not-found' },
  });
});

test('serves a picture of its own for every product', async () => {
  const pictures = new Set();
  for (const { image } of await everything()) {
    const response = await fetch(shop.url + image);
    const svg = await response.text();
    expect(response.headers.get('content-type')).toBe('image/svg+xml');
    expect(svg).not.toMatch(/NaN|undefined/);
    pictures.add(svg);
  }
  expect(pictures.size).toBe(48);
});

test('prices in the currency asked for, and refuses one that it does not know', async () => {
  const yen = { amount: 7590, currency: 'JPY' };
  const jug = await http.call(getProduct, {
    params: { slug: 'tarn-jug' },
    query: { currency: 'JPY' },
  });
  expect(jug.value.price).toEqual(yen);
  expect((await list({ search: 'tarn jug', currency: 'JPY' })).items[0].price).toEqual(yen);
  expect((await fetch(`${shop.url}/api/products?currency=GBP`)).status).toBe(400);
});

test('lists the sample stores', async () => {
  expect((await http.call(listStores)).value).toEqual(sampleStores);
});
