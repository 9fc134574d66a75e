import { err, ok, type Result } from '@mortise/core';
import type { OutputOf } from '@mortise/http';
import type {
  Category,
  Currency,
  listProducts,
  Problem,
  Product,
  ProductPage,
  ProductSort,
} from '@shop/contract';
import { searchWords } from '@shop/contract/search';
import { and, asc, desc, eq, like, type SQL } from 'drizzle-orm';
import type { Database } from '../database/database.ts';
import { problem } from '../server/problem.ts';
import { toProductSummary } from './product-summary.ts';
import { categories, products, sortName } from './tables.ts';

const pageSize = 12;

const orders: Record<ProductSort, SQL> = {
  featured: asc(products.position),
  name: sortName(products),
  'price-asc': asc(products.priceCents),
  'price-desc': desc(products.priceCents),
};

/** A pattern for LIKE, in which the word's own wildcards are text. */
const containing = (word: string): string => `%${word.replaceAll(/[\\%_]/g, '\\$&')}%`;

export const productNotFound = problem('product-not-found', 'The shop has no such product.');

/** Reads what the shop sells. */
export class Catalog {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  async categories(): Promise<Category[]> {
    const productCount = this.#database.$count(products, eq(products.category, categories.slug));
    return this.#database
      .select({ slug: categories.slug, name: categories.name, productCount })
      .from(categories)
      .orderBy(categories.position);
  }

  async products(query: OutputOf<typeof listProducts, 'query'>): Promise<ProductPage> {
    const { category, search = '', sort, page, currency } = query;
    const matches = and(
      category ? eq(products.category, category) : undefined,
      ...searchWords(search).map((word) => like(products.searchText, containing(word))),
    );
    const total = await this.#database.$count(products, matches);
    const pageCount = Math.max(1, Math.ceil(total / pageSize));
    const skipped = (page - 1) * pageSize;
    // Otherwise the database might read every product, to find nothing.
    if (skipped >= total) return { items: [], total, page, pageCount };

    const rows = await this.#database
      .select()
      .from(products)
      .where(matches)
      // The slug breaks ties, so that no product appears on two pages.
      .orderBy(orders[sort], products.slug)
      .limit(pageSize)
      .offset(skipped);
    return { items: rows.map((row) => toProductSummary(row, currency)), total, page, pageCount };
  }

  async product(slug: string, currency: Currency): Promise<Result<Product, Problem>> {
    const [row] = await this.#database.select().from(products).where(eq(products.slug, slug));
    if (!row) return err(productNotFound);
    return ok({ ...toProductSummary(row, currency), description: row.description });
  }
}
