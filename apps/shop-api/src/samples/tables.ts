import { pgTable, text } from 'drizzle-orm/pg-core';

/** The sets of sample data that this database has received. */
export const seeds = pgTable('seeds', { name: text('name').primaryKey() });
