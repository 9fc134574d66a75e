import { pgTable, primaryKey, text, timestamp } from 'drizzle-orm/pg-core';
import { users } from '../accounts/tables.ts';
import { orders } from '../orders/tables.ts';

/** What came of each `Idempotency-Key` that got as far as payment. */
export const checkoutAttempts = pgTable(
  'checkout_attempts',
  {
    userId: text('user_id')
      .notNull()
      .references(() => users.id, { onDelete: 'cascade' }),
    key: text('key').notNull(),
    /** A hash of the request's body. */
    fingerprint: text('fingerprint').notNull(),
    /** Null after a decline. */
    orderId: text('order_id').references(() => orders.id),
    /** A repeat after this finds the cart at a later version, so it still orders nothing twice. */
    expiresAt: timestamp('expires_at', { withTimezone: true }).notNull(),
  },
  (table) => [primaryKey({ columns: [table.userId, table.key] })],
);
