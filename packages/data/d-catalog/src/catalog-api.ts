import type { CallResult, Http } from '@mortise/http';
import { getProduct, listCategories, listProducts } from '@shop/contract';
import type { ProductQuery } from '@shop/contract';

export class CatalogApi {
  readonly #http: Http;

  constructor(http: Http) {
    this.#http = http;
  }

  categories(signal: AbortSignal): Promise<CallResult<typeof listCategories>> {
    return this.#http.call(listCategories, { signal });
  }

  products(query: ProductQuery, signal: AbortSignal): Promise<CallResult<typeof listProducts>> {
    return this.#http.call(listProducts, { query, signal });
  }

  product(slug: string, signal: AbortSignal): Promise<CallResult<typeof getProduct>> {
    return this.#http.call(getProduct, { params: { slug }, signal });
  }
}
