import { randomUUID } from 'node:crypto';
import { advanceOrder, startPostgres, startShop } from '@mortise/test-server';
import {
  applyDiscount,
  cancelOrder,
  createCart,
  addToCart,
  getOrder,
  getQuote,
  mergeCart,
  placeOrder,
  sampleCardTokens,
  setCartLine,
} from '@shop/contract';
import { Client } from 'pg';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { subscribe } from '../graphql/socket.fixture.ts';
import {
  clientOf,
  codeOf,
  delivery,
  newBuyer,
  newBuyers,
  pickup,
  stockOf,
  tally,
} from './buyer.fixture.ts';

// Two instances on a real PostgreSQL: the embedded one runs a single transaction at a time, and so
// would hide every race.
const postgres = await startPostgres();
const shops = await Promise.all([1, 2].map(() => startShop({ databaseUrl: postgres.url })));
const [shop, other] = shops;
afterAll(async () => {
  await Promise.all(shops.map((each) => each.stop()));
  await postgres.stop();
});

/** Each test sells a product of its own. */
async function newProduct(stock, priceCents = 1999) {
  const slug = randomUUID();
  await postgres.query(
    `insert into products (slug, category, name, description, image, price_cents, stock, position, search_text)
     values ($1, 'lamps', 'Sample Lamp', '', '', $2, $3, 0, '')`,
    [slug, priceCents, stock],
  );
  return slug;
}

/** Gives a function that lists what the card simulator has recorded since this call. */
async function watchLedger() {
  const known = (await postgres.query('select order_id from simulated_card_entries')).map(
    (row) => row.order_id,
  );
  return () =>
    postgres.query(
      `select order_id as id, kind, amount::int, currency from simulated_card_entries
       where order_id <> all($1) order by order_id collate "C", kind`,
      [known],
    );
}
const chargesFor = (orders) =>
  orders
    .map(({ id, total }) => ({ id, kind: 'charge', ...total }))
    .toSorted((a, b) => (a.id < b.id ? -1 : 1));
const placed = (results) => results.filter((result) => result.isOk()).map(({ value }) => value);

/** Everyone has seen their quote before anyone orders. Buyers alternate between the instances. */
async function rush(count, quantitiesOf) {
  const buyers = await newBuyers(count, (index) => newBuyer(shops[index % 2], quantitiesOf(index)));
  const requests = await Promise.all(buyers.map((buyer) => buyer.review()));
  return Promise.all(buyers.map((buyer, index) => buyer.place(requests[index])));
}

describe('an order', () => {
  test.each([
    ['EUR', 5997, 600, 1079, 690, 7166],
    ['USD', 6597, 660, 1187, 759, 7883],
    ['JPY', 9894, 989, 1781, 1139, 11_825],
  ])('in %s charges the sum of its parts', async (currency, ...amounts) => {
    const [subtotal, off, tax, shipping, total] = amounts.map((amount) => ({ amount, currency }));
    const [slug, ledger] = [await newProduct(5), await watchLedger()];
    const buyer = await newBuyer(shop, { [slug]: 3 });
    await buyer.call(applyDiscount, { params: { id: buyer.cartId }, body: { code: 'WELCOME10' } });

    const order = await buyer.buy({}, { fulfilment: delivery, currency });
    expect(order).toMatchObject({
      status: 'placed',
      lines: [{ slug, quantity: 3, total: subtotal }],
      subtotal,
      discount: { amount: off },
      tax,
      shipping,
      total,
      fulfilment: delivery,
      payment: { method: 'card', status: 'paid' },
    });
    expect(await ledger()).toEqual(chargesFor([order]));
    expect(await stockOf(shop, slug)).toBe(2);
    expect(await buyer.cart()).toMatchObject({ lines: [], discount: null });
  });

  test('keeps its own copy of lines and prices', async () => {
    const [slug, buyer] = [await newProduct(5), await newBuyer(shop)];
    const order = await buyer.buy({ [slug]: 1 });
    await postgres.query(`update products set name = 'Renamed', price_cents = 1 where slug = $1`, [
      slug,
    ]);
    expect(await buyer.orders()).toEqual([order]);
    await postgres.query('delete from products where slug = $1', [slug]);
    expect(await buyer.orders()).toEqual([order]);
  });

  test('cancelled many times at once returns its stock and its money once', async () => {
    const [slug, ledger, buyer] = [await newProduct(5), await watchLedger(), await newBuyer(shop)];
    const { id, total } = await buyer.buy({ [slug]: 2 });
    const results = await Promise.all(
      [...shops, ...shops].map((at) => buyer.call(cancelOrder, { params: { id } }, at)),
    );
    for (const { value } of results) {
      expect(value).toMatchObject({
        status: 'cancelled',
        version: 2,
        payment: { status: 'refunded' },
      });
    }
    expect(await stockOf(shop, slug)).toBe(5);
    expect(await ledger()).toEqual(['charge', 'refund'].map((kind) => ({ id, kind, ...total })));
  });
});

describe('a refusal charges nothing:', () => {
  async function aboutToOrder(options) {
    const [slug, ledger] = [await newProduct(5), await watchLedger()];
    const buyer = await newBuyer(shop, { [slug]: 2 });
    const request = await buyer.review(options);
    async function refusalOf(attempt) {
      const cart = await buyer.cart();
      const { error } = await buyer.place(attempt);
      expect([await ledger(), await buyer.orders(), await buyer.cart()]).toEqual([[], [], cart]);
      return error.body;
    }
    return { slug, buyer, request, refusalOf };
  }
  const altered = (request, change) => ({ ...request, body: { ...request.body, ...change } });

  test('a changed cart, until it is quoted again', async () => {
    const { slug, buyer, request, refusalOf } = await aboutToOrder();
    await buyer.add({ [slug]: 1 });
    expect(await refusalOf(request)).toMatchObject({ status: 409, code: 'cart-changed' });
    expect((await buyer.buy({})).lines).toMatchObject([{ quantity: 3 }]);
  });

  test('a changed price, until it is quoted again', async () => {
    const { slug, buyer, request, refusalOf } = await aboutToOrder();
    await postgres.query('update products set price_cents = 2500 where slug = $1', [slug]);
    expect(await refusalOf(request)).toMatchObject({ status: 409, code: 'price-changed' });
    expect((await buyer.buy({})).subtotal.amount).toBe(5000);
  });

  test('a total or a store that the client made up', async () => {
    const { request, refusalOf } = await aboutToOrder();
    const total = { amount: 1, currency: 'EUR' };
    expect((await refusalOf(altered(request, { total }))).code).toBe('price-changed');
    const fulfilment = { ...pickup, storeId: 'atlantis' };
    expect((await refusalOf(altered(request, { fulfilment }))).code).toBe('store-not-found');
  });

  test('a line that has run short, which is named and can be lowered', async () => {
    const { slug, buyer, refusalOf } = await aboutToOrder();
    await buyer.add({ [slug]: 2, 'tarn-jug': 1 });
    const request = await buyer.review();
    await postgres.query('update products set stock = 1 where slug = $1', [slug]);
    const shortages = [{ slug, name: 'Sample Lamp', requested: 4, available: 1 }];
    expect(await refusalOf(request)).toMatchObject({ code: 'out-of-stock', shortages });
    const quote = await buyer.call(getQuote, { body: { fulfilment: pickup } });
    expect(quote.error.body.shortages).toEqual(shortages);
    const lowered = await buyer.call(setCartLine, {
      params: { id: buyer.cartId, slug },
      body: { quantity: 3 },
    });
    expect(codeOf(lowered)).toBe('ok');
  });

  test('a decline, after which a new attempt takes a new key', async () => {
    const payment = { method: 'card', token: sampleCardTokens.decline };
    const { slug, buyer, request, refusalOf } = await aboutToOrder({ payment });
    expect(await refusalOf(request)).toMatchObject({ status: 402, code: 'payment-declined' });
    expect((await refusalOf(request)).code).toBe('payment-declined');
    expect(await stockOf(shop, slug)).toBe(5);
    const next = await buyer.review();
    expect((await refusalOf({ ...request, body: next.body })).status).toBe(422);
    expect(codeOf(await buyer.place(next))).toBe('ok');
  });

  test('a missing key', async () => {
    const { request, refusalOf } = await aboutToOrder();
    expect((await refusalOf({ body: request.body })).detail).toContain('Idempotency-Key');
  });

  test('an expired session, after which the same request succeeds', async () => {
    const { buyer, request } = await aboutToOrder();
    const headers = { authorization: 'Bearer no-longer-valid' };
    expect((await clientOf(shop).call(placeOrder, { ...request, headers })).error.status).toBe(401);
    expect((await buyer.place(request)).value.lines).toMatchObject([{ quantity: 2 }]);
  });

  test('an empty cart', async () => {
    const buyer = await newBuyer(shop);
    expect(codeOf(await buyer.call(getQuote, { body: { fulfilment: pickup } }))).toBe('cart-empty');
  });
});

describe('one buyer', () => {
  test('gets one order from a double click, and the same again after a lost response', async () => {
    const [slug, ledger] = [await newProduct(5), await watchLedger()];
    const buyer = await newBuyer(shop, { [slug]: 1 });
    const request = await buyer.review();
    const results = await Promise.all([...shops, ...shops].map((at) => buyer.place(request, at)));
    results.push(await buyer.place(request));

    const orders = await buyer.orders();
    expect(orders).toHaveLength(1);
    expect(placed(results)).toEqual(Array(5).fill(orders[0]));
    expect(await ledger()).toEqual(chargesFor(orders));
  });

  test('gets one order from two tabs with a key each', async () => {
    const buyer = await newBuyer(shop, { [await newProduct(5)]: 1 });
    const tabs = [await buyer.review(), await buyer.review()];
    const results = await Promise.all(
      tabs.map((request, index) => buyer.place(request, shops[index])),
    );
    expect(tally(results)).toEqual({ ok: 1, 'cart-changed': 1 });
  });

  test('cannot use a key for another body, though another buyer can', async () => {
    const slug = await newProduct(5);
    const [buyer, stranger] = await newBuyers(2, () => newBuyer(shop, { [slug]: 1 }));
    const request = await buyer.review();
    const first = await buyer.place(request);
    const again = await buyer.place({
      ...request,
      body: { ...request.body, fulfilment: delivery },
    });
    expect(again.error.body).toMatchObject({ status: 422, code: 'idempotency-key-reused' });
    expect((await stranger.place(request)).value.id).not.toBe(first.value.id);
  });

  test('merges a guest cart once, even if it is run on both instances at once', async () => {
    const slug = await newProduct(50);
    const buyer = await newBuyer(shop, { [slug]: 1 });
    const { id } = (await clientOf(shop).call(createCart)).value;
    await clientOf(shop).call(addToCart, { params: { id }, body: { slug, quantity: 2 } });
    const results = await Promise.all(
      [...shops, ...shops].map((at) => buyer.call(mergeCart, { body: { guestCartId: id } }, at)),
    );
    expect(results.map(({ value }) => value.itemCount)).toEqual([3, 3, 3, 3]);
  });
});

describe('two instances', () => {
  test.each([
    [10, 1],
    [200, 50],
  ])(
    'sell %d buyers at once exactly the %d in stock, and charge no others',
    { timeout: 240_000 },
    async (count, stock) => {
      const [slug, ledger] = [await newProduct(stock), await watchLedger()];
      const results = await rush(count, () => ({ [slug]: 1 }));
      expect(tally(results)).toEqual({ ok: stock, 'out-of-stock': count - stock });
      expect(
        await postgres.query('select id from orders where strpos(bill::text, $1) > 0', [slug]),
      ).toHaveLength(stock);
      expect(await ledger()).toEqual(chargesFor(placed(results)));
      expect(await stockOf(shop, slug)).toBe(0);
    },
  );

  test('do not deadlock on carts that hold the same products in opposite orders', async () => {
    const lines = [
      [await newProduct(20), 1],
      [await newProduct(20), 1],
      [await newProduct(20), 1],
    ];
    const results = await rush(20, (index) =>
      Object.fromEntries(index % 2 ? lines : lines.toReversed()),
    );
    expect(tally(results)).toEqual({ ok: 20 });
  });

  test('carry a status change on one to a subscriber on the other', async () => {
    const buyer = await newBuyer(shop);
    const { changes } = await subscribe(other, buyer.headers);
    const { id, number } = await buyer.buy({ [await newProduct(1)]: 1 });
    await advanceOrder(shop, number);
    await expect
      .poll(() => changes)
      .toEqual([
        { id, number, status: 'placed', version: 1 },
        { id, number, status: 'packed', version: 2 },
      ]);
  });

  test('make subscribers reconnect when events may have been missed', async () => {
    const { closed } = await subscribe(other, (await newBuyer(shop)).headers);
    await postgres.query(
      `select pg_terminate_backend(pid) from pg_stat_activity
       where query in ('listen shop_events', 'select 1')`,
    );
    expect(await closed).toBe(1012);
  });

  test('lose no confirmed order and duplicate none when one is killed mid-checkout', async () => {
    const ledger = await watchLedger();
    const slugs = await Promise.all(Array.from({ length: 8 }, () => newProduct(2)));
    const buyers = await Promise.all(slugs.map((slug) => newBuyer(shop, { [slug]: 1 })));
    const requests = await Promise.all(buyers.map((buyer) => buyer.review()));
    const placeAll = (from, to, at) =>
      Promise.all(
        buyers.slice(from, to).map((buyer, index) => buyer.place(requests[from + index], at)),
      );
    const confirmed = placed(await placeAll(0, 4, shop));
    expect(confirmed).toHaveLength(4);

    // Stops the other four at their last write, with the card charged and the stock taken.
    const gate = new Client(postgres.url);
    onTestFinished(() => gate.end());
    await gate.connect();
    await gate.query('begin; lock table checkout_attempts in share mode');
    const interrupted = placeAll(4, 8, shop);
    await expect
      .poll(() =>
        postgres.query(
          `select from pg_locks where not granted and relation = 'checkout_attempts'::regclass`,
        ),
      )
      .toHaveLength(4);
    await shop.kill('SIGKILL');
    onTestFinished(() => shop.restart());
    await gate.query('rollback');

    expect(tally(await interrupted)).toEqual({ network: 4 });
    expect(await ledger()).toEqual(chargesFor(confirmed));
    for (const [index, order] of confirmed.entries()) {
      expect((await buyers[index].call(getOrder, { params: order }, other)).value).toEqual(order);
    }

    const repeated = placed(await placeAll(0, 8, other));
    expect(repeated.slice(0, 4)).toEqual(confirmed);
    expect(await Promise.all(buyers.map((buyer) => buyer.orders(other)))).toEqual(
      repeated.map((order) => [order]),
    );
    expect(await ledger()).toEqual(chargesFor(repeated));
    expect(await Promise.all(slugs.map((slug) => stockOf(other, slug)))).toEqual(Array(8).fill(1));
  });
});
