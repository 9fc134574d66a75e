import { sql } from 'drizzle-orm';
import { check, index, integer, pgTable, text } from 'drizzle-orm/pg-core';

export const categories = pgTable('categories', {
  slug: text('slug').primaryKey(),
  name: text('name').notNull(),
  position: integer('position').notNull(),
});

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
    index('products_category').on(table.category, table.position),
    check('products_price', sql`${table.priceCents} >= 0`),
    check('products_stock', sql`${table.stock} >= 0`),
  ],
);
