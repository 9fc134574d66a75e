import { sampleCategories, sampleProducts, sampleStores } from '@shop/contract/samples';
import { searchTextOf } from '@shop/contract/search';
import { categories, products } from '../catalog/tables.ts';
import type { Database } from '../database/database.ts';
import { stores } from '../stores/tables.ts';
import { seeds } from './tables.ts';

/** Gives a new database the sample products and stores. Later starts leave any edits alone. */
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
    await tx.insert(stores).values([...sampleStores]);
  });
}
