import { index, jsonb, pgTable, text, timestamp } from 'drizzle-orm/pg-core';
import type { Address } from '@shop/contract';
import { users } from '../accounts/tables.ts';

export const addresses = pgTable(
  'addresses',
  {
    id: text('id').primaryKey(),
    userId: text('user_id')
      .notNull()
      .references(() => users.id, { onDelete: 'cascade' }),
    address: jsonb('address').$type<Address>().notNull(),
    createdAt: timestamp('created_at', { withTimezone: true }).notNull().defaultNow(),
  },
  (table) => [index('addresses_user').on(table.userId)],
);
