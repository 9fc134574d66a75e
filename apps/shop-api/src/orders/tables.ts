import type { Bill, Order } from '@shop/contract';
import { index, integer, json, pgTable, text, timestamp } from 'drizzle-orm/pg-core';
import { users } from '../accounts/tables.ts';

export const orders = pgTable(
  'orders',
  {
    id: text('id').primaryKey(),
    number: integer('number').generatedAlwaysAsIdentity({ startWith: 1001 }).unique(),
    userId: text('user_id')
      .notNull()
      .references(() => users.id),
    status: text('status').$type<Order['status']>().notNull(),
    version: integer('version').notNull(),
    /** This and the fulfilment are copies, which later edits to products or stores do not reach. */
    bill: json('bill').$type<Bill>().notNull(),
    fulfilment: json('fulfilment').$type<Order['fulfilment']>().notNull(),
    paymentMethod: text('payment_method').$type<Order['payment']['method']>().notNull(),
    paymentStatus: text('payment_status').$type<Order['payment']['status']>().notNull(),
    placedAt: timestamp('placed_at', { withTimezone: true }).notNull().defaultNow(),
  },
  (table) => [index('orders_user').on(table.userId, table.number)],
);
