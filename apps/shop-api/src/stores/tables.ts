import type { Store } from '@shop/contract';
import { json, pgTable, text } from 'drizzle-orm/pg-core';

export const stores = pgTable('stores', {
  id: text('id').primaryKey(),
  name: text('name').notNull(),
  address: json('address').$type<Store['address']>().notNull(),
  coordinates: json('coordinates').$type<Store['coordinates']>().notNull(),
  timeZone: text('time_zone').notNull(),
  hours: json('hours').$type<Store['hours']>().notNull(),
});
