import { searchTextOf } from '@shop/contract/search';
import { categories, products } from '../catalog/tables.ts';
import type { Database } from '../database/database.ts';
import { sampleCategories, sampleProducts } from '@shop/contract/samples';
import { seeds } from './tables.ts';

/** Fills a new database with the sample catalogue. Later starts leave edits and deletions alone. */
export function seedCatalog(database: Database): Promise<void> {
  return database.transaction(async (tx) => {
    const claimed = await tx
      .insert(seeds)
      .values({ name: 'sample-catalog' })
      .onConflictDoNothing()
      .returning();
    if (claimed.length === 0) return;

    const rows = sampleProducts.map((product) => ({
      ...product,
      searchText: searchTextOf(product),
    }));
    await tx.insert(categories).values(sampleCategories);
    await tx.insert(products).values(rows);
  });
}
