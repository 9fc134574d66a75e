import { index, integer, pgTable, primaryKey, text, timestamp } from 'drizzle-orm/pg-core';

const moment = (name: string) => timestamp(name, { withTimezone: true }).notNull();

/** Confirmed accounts only. */
export const users = pgTable('users', {
  id: text('id').primaryKey(),
  email: text('email').notNull().unique(),
  name: text('name').notNull(),
  passwordHash: text('password_hash').notNull(),
  createdAt: moment('created_at').defaultNow(),
});

/** The latest unconfirmed claim to each address, whether or not the address has an account. */
export const registrations = pgTable('registrations', {
  email: text('email').primaryKey(),
  name: text('name').notNull(),
  passwordHash: text('password_hash').notNull(),
  expiresAt: moment('expires_at'),
});

export const codes = pgTable(
  'codes',
  {
    email: text('email').notNull(),
    purpose: text('purpose', { enum: ['confirm', 'reset'] }).notNull(),
    digest: text('digest').notNull(),
    attempts: integer('attempts').notNull(),
    expiresAt: moment('expires_at'),
  },
  (table) => [primaryKey({ columns: [table.email, table.purpose] })],
);

export const sessions = pgTable(
  'sessions',
  {
    id: text('id').primaryKey(),
    userId: text('user_id')
      .notNull()
      .references(() => users.id, { onDelete: 'cascade' }),
    /** How often the refresh token has been replaced. */
    generation: integer('generation').notNull().default(0),
    rotatedAt: moment('rotated_at').defaultNow(),
    expiresAt: moment('expires_at'),
  },
  (table) => [index('sessions_user').on(table.userId)],
);

export const rateLimits = pgTable('rate_limits', {
  key: text('key').primaryKey(),
  count: integer('count').notNull(),
  expiresAt: moment('expires_at'),
});
