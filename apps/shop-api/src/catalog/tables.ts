import { sql, type Column, type SQL } from 'drizzle-orm';
import { check, index, integer, pgTable, text } from 'drizzle-orm/pg-core';

export const categories = pgTable('categories', {
  slug: text('slug').primaryKey(),
  name: text('name').notNull(),
  position: integer('position').notNull(),
});

/** The name without case or accents. The whole search text could outgrow an index entry. */
export const sortName = (table: { searchText: Column }): SQL =>
  sql`split_part(${table.searchText}, chr(10), 1) collate "C"`;

export const products = pgTable(
  'products',
  {
    slug: text('slug').primaryKey(),
    category: text('category')
      .notNull()
      .references(() => categories.slug),
    name: text('name').notNull(),
    description: text('description').notNull(),
    image: text('image').notNull(),
    priceCents: integer('price_cents').notNull(),
    stock: integer('stock').notNull(),
    /** Its place in the featured order. */
    position: integer('position').notNull(),
    /** Made by `searchTextOf`. */
    searchText: text('search_text').notNull(),
  },
  (table) => [
    // One for each order of the list, with and without a category.
    index('products_position').on(table.position),
    index('products_price_cents').on(table.priceCents),
    index('products_name').on(sortName(table)),
    index('products_category_position').on(table.category, table.position),
    index('products_category_price_cents').on(table.category, table.priceCents),
    index('products_category_name').on(table.category, sortName(table)),
    // Its repeated keys are stored once, so counting reads few pages.
    index('products_category').on(table.category),
    index('products_search').using('gin', table.searchText.op('gin_trgm_ops')),
    check('products_price', sql`${table.priceCents} >= 0`),
    check('products_stock', sql`${table.stock} >= 0`),
  ],
);
