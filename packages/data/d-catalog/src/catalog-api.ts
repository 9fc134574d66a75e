import { token } from '@mortise/core';
import type { CallResult, Http } from '@mortise/http';
import { getProduct, listCategories, listProducts } from '@shop/contract';
import type { Currency, ProductQuery } from '@shop/contract';

export interface CatalogApi {
  categories(signal: AbortSignal): Promise<CallResult<typeof listCategories>>;
  products(query: ProductQuery, signal: AbortSignal): Promise<CallResult<typeof listProducts>>;
  product(
    slug: string,
    currency: Currency,
    signal: AbortSignal,
  ): Promise<CallResult<typeof getProduct>>;
}

export const CatalogApi = token('CatalogApi').of<CatalogApi>();

export const createCatalogApi = (http: Http): CatalogApi => ({
  categories: (signal) => http.call(listCategories, { signal }),
  products: (query, signal) => http.call(listProducts, { query, signal }),
  product: (slug, currency, signal) =>
    http.call(getProduct, { params: { slug }, query: { currency }, signal }),
});
