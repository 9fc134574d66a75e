import { randomUUID } from 'node:crypto';
import { createHttpClient } from '@mortise/http';
import {
  addToCart,
  getAccountCart,
  getProduct,
  getQuote,
  listOrders,
  placeOrder,
  sampleCardTokens,
} from '@shop/contract';

export const pickup = { method: 'pickup', storeId: 'lisbon' };
export const delivery = {
  method: 'delivery',
  address: {
    name: 'Sample Customer',
    line1: '1 Sample Street',
    postalCode: '10119',
    city: 'Berlin',
    country: 'DE',
  },
};
const card = { method: 'card', token: sampleCardTokens.success };

/** A client that never retries, so that a test sees every failure. */
export const clientOf = (shop) =>
  createHttpClient({ baseUrl: `${shop.url}/api`, retry: { retries: 0 } });

export const codeOf = (result) =>
  result.isOk() ? 'ok' : (result.error.body?.code ?? result.error.kind);

/** How often each outcome occurs, such as `{ ok: 1, 'out-of-stock': 9 }`. */
export function tally(results) {
  const groups = Object.entries(Object.groupBy(results, codeOf));
  return Object.fromEntries(groups.map(([code, group]) => [code, group.length]));
}

export async function stockOf(shop, slug) {
  return (await clientOf(shop).call(getProduct, { params: { slug } })).value.stock;
}

/** A new signed-in customer, whose cart holds `quantities`. */
export async function newBuyer(shop, quantities = {}) {
  const account = await shop.newAccount();
  const call = (endpoint, options = {}, at = shop) =>
    clientOf(at).call(endpoint, { ...options, headers: account.headers });
  const cart = async () => (await call(getAccountCart))._unsafeUnwrap();
  const { id: cartId } = await cart();

  const buyer = {
    ...account,
    cartId,
    call,
    cart,
    orders: async (at = shop) => (await call(listOrders, {}, at))._unsafeUnwrap().items,
    async add(more) {
      for (const [slug, quantity] of Object.entries(more)) {
        (
          await call(addToCart, { params: { id: cartId }, body: { slug, quantity } })
        )._unsafeUnwrap();
      }
    },
    /** Gets a quote, and gives the request that accepts it. */
    async review({ fulfilment = pickup, payment = card, currency = 'EUR' } = {}) {
      const quote = await call(getQuote, { query: { currency }, body: { fulfilment } });
      const { cartVersion, total } = quote._unsafeUnwrap();
      return { idempotencyKey: randomUUID(), body: { fulfilment, payment, cartVersion, total } };
    },
    place: (request, at = shop) => call(placeOrder, request, at),
    async buy(more, options) {
      await buyer.add(more);
      return (await buyer.place(await buyer.review(options)))._unsafeUnwrap();
    },
  };
  await buyer.add(quantities);
  return buyer;
}

export const newBuyers = (count, make) =>
  Promise.all(Array.from({ length: count }, (_, index) => make(index)));
