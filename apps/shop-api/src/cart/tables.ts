import { sql } from 'drizzle-orm';
import { bigint, check, integer, pgTable, primaryKey, text, timestamp } from 'drizzle-orm/pg-core';
import { users } from '../accounts/tables.ts';
import { products } from '../catalog/tables.ts';

export const carts = pgTable(
  'carts',
  {
    id: text('id').primaryKey(),
    /** Null for a guest's cart. */
    owner: text('owner')
      .unique()
      .references(() => users.id, { onDelete: 'cascade' }),
    discountCode: text('discount_code'),
    version: integer('version').notNull(),
    createdAt: timestamp('created_at', { withTimezone: true }).notNull().defaultNow(),
    /** Null for an account's cart, which is kept for good. */
    expiresAt: timestamp('expires_at', { withTimezone: true }),
  },
  (table) => [
    check('carts_expiry', sql`(${table.owner} is null) = (${table.expiresAt} is not null)`),
  ],
);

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
    /** Keeps lines in the order in which they were first added. */
    position: bigint('position', { mode: 'number' }).generatedAlwaysAsIdentity(),
  },
  (table) => [
    primaryKey({ columns: [table.cart, table.product] }),
    check('cart_lines_quantity', sql`${table.quantity} > 0`),
  ],
);
