import { AppStorage, createMemoryAdapter, ok, scoped } from '@mortise/core';
import { findDiscount, priceCart } from '@shop/contract/pricing';
import { ChosenCurrency } from '@shop/d-catalog';
import { demoProduct, refuse } from '@shop/d-catalog/demo';
import { CartApi } from './cart-api.ts';
import type { CartResult } from './cart-api.ts';
import { createGuestMark, GuestMark } from './cart-mark.ts';

function createDemoApi(currency: ChosenCurrency): CartApi {
  const quantities = new Map<string, number>();
  let discount: ReturnType<typeof findDiscount>;
  let version = 0;

  async function read(): Promise<CartResult> {
    const lines = [...quantities].flatMap(([slug, quantity]) => {
      const product = demoProduct(slug, currency.peek());
      return product ? [{ product, quantity }] : [];
    });
    return ok(priceCart({ id: 'demo', version, lines, discount }, currency.peek()));
  }

  async function setQuantity(_id: string, slug: string, quantity: number): Promise<CartResult> {
    const available = demoProduct(slug, currency.peek())?.stock;
    if (available === undefined)
      return refuse(404, 'product-not-found', 'There is no such product.');
    if (quantity > available)
      return refuse(409, 'insufficient-stock', 'There is not enough in stock.', { available });
    if (quantity > 0) quantities.set(slug, quantity);
    else quantities.delete(slug);
    version++;
    return read();
  }

  return {
    create: read,
    get: read,
    own: read,
    setQuantity,
    add: (id, slug, quantity) => setQuantity(id, slug, (quantities.get(slug) ?? 0) + quantity),
    async setDiscount(_id, code) {
      const found = code === null ? undefined : findDiscount(code);
      if (code !== null && !found)
        return refuse(404, 'discount-not-found', 'There is no such code.');
      discount = found;
      version++;
      return read();
    },
  };
}

export const demoOverrides = [
  scoped(CartApi, [ChosenCurrency], createDemoApi),
  // The device's real guest cart must not be merged into a cart that is about to vanish.
  scoped(GuestMark, [], () => createGuestMark(new AppStorage(createMemoryAdapter()))),
];
