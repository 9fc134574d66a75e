import { err, ok, type Result } from '@mortise/core';
import type { Currency, Problem, ProductSummary } from '@shop/contract';
import { and, desc, eq } from 'drizzle-orm';
import { productNotFound } from '../catalog/catalog.ts';
import { toProductSummary } from '../catalog/product-summary.ts';
import { products } from '../catalog/tables.ts';
import type { Database } from '../database/database.ts';
import { favorites } from './tables.ts';

/** Keeps the products that each account has marked. */
export class Favorites {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  async list(userId: string, currency: Currency): Promise<ProductSummary[]> {
    const rows = await this.#database
      .select({ product: products })
      .from(favorites)
      .innerJoin(products, eq(products.slug, favorites.product))
      .where(eq(favorites.userId, userId))
      .orderBy(desc(favorites.addedAt), products.slug);
    return rows.map(({ product }) => toProductSummary(product, currency));
  }

  async add(userId: string, slug: string): Promise<Result<undefined, Problem>> {
    const matches = await this.#database.$count(products, eq(products.slug, slug));
    if (matches === 0) return err(productNotFound);
    await this.#database.insert(favorites).values({ userId, product: slug }).onConflictDoNothing();
    return ok(undefined);
  }

  async remove(userId: string, slug: string): Promise<undefined> {
    await this.#database
      .delete(favorites)
      .where(and(eq(favorites.userId, userId), eq(favorites.product, slug)));
  }
}
