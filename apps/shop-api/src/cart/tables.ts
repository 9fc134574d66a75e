import { sql } from 'drizzle-orm';
import { check, integer, pgTable, primaryKey, text, timestamp } from 'drizzle-orm/pg-core';
import { products } from '../catalog/tables.ts';

export const carts = pgTable('carts', {
  id: text('id').primaryKey(),
  version: integer('version').notNull(),
  createdAt: timestamp('created_at', { withTimezone: true }).notNull().defaultNow(),
});

export const cartLines = pgTable(
  'cart_lines',
  {
    cart: text('cart')
      .notNull()
      .references(() => carts.id, { onDelete: 'cascade' }),
    product: text('product')
      .notNull()
      .references(() => products.slug, { onDelete: 'cascade' }),
    quantity: integer('quantity').notNull(),
    /** The version of the cart that first held this line. It orders the lines. */
    addedIn: integer('added_in').notNull(),
  },
  (table) => [
    primaryKey({ columns: [table.cart, table.product] }),
    check('cart_lines_quantity', sql`${table.quantity} > 0`),
  ],
);
