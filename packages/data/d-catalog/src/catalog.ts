import type { HttpFailure } from '@mortise/http';
import type { QueryOptions } from '@mortise/state';
import { Category, Product, ProductPage } from '@shop/contract';
import type { Currency, Problem, ProductQuery } from '@shop/contract';
import * as z from 'zod/mini';
import type { CatalogApi } from './catalog-api.ts';

type CatalogQuery<Data> = QueryOptions<Data, HttpFailure<Problem>>;

const Categories = z.readonly(z.array(Category));

/** What the shop sells. All that has been seen is stored, so it still shows offline. */
export class Catalog {
  readonly #api: CatalogApi;

  constructor(api: CatalogApi) {
    this.#api = api;
  }

  categories(): CatalogQuery<readonly Category[]> {
    return {
      key: ['catalog', 'categories'],
      fetch: (signal) => this.#api.categories(signal),
      freshForMs: 5 * 60_000,
      persist: Categories,
    };
  }

  products(query: ProductQuery): CatalogQuery<ProductPage> {
    return {
      key: ['catalog', 'products', query],
      fetch: (signal) => this.#api.products(query, signal),
      persist: ProductPage,
    };
  }

  product(slug: string, currency: Currency): CatalogQuery<Product> {
    return {
      key: ['catalog', 'product', slug, currency],
      fetch: (signal) => this.#api.product(slug, currency, signal),
      persist: Product,
    };
  }
}
