import { bigint, pgTable, primaryKey, text } from 'drizzle-orm/pg-core';

/** The card simulator's ledger. Like a real provider's, it has no foreign key into the shop. */
export const simulatedCardEntries = pgTable(
  'simulated_card_entries',
  {
    orderId: text('order_id').notNull(),
    kind: text('kind', { enum: ['charge', 'refund'] }).notNull(),
    amount: bigint('amount', { mode: 'number' }).notNull(),
    currency: text('currency').notNull(),
  },
  (table) => [primaryKey({ columns: [table.orderId, table.kind] })],
);
