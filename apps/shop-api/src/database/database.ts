import { token } from '@mortise/core';
import type { PgDatabase, PgQueryResultHKT } from 'drizzle-orm/pg-core';

/** Drizzle over any PostgreSQL driver. A transaction fits this type too. */
export type Database = PgDatabase<PgQueryResultHKT>;
export const Database = token('Database').of<Database>();

export interface DatabaseOptions {
  /** A PostgreSQL server. Without one, the database is embedded, in `dataDir`. */
  readonly url?: string | undefined;
  readonly dataDir: string;
  readonly migrationsDir: string;
}
export const DatabaseConfig = token('DatabaseConfig').of<DatabaseOptions>();

/** An open, migrated database and the way to close it. Each driver makes one. */
export interface Connection extends AsyncDisposable {
  readonly database: Database;
}
export const Connection = token('Connection').of<Connection>();

/** Where a driver delivers notifications. */
export interface Inbox {
  receive(message: string): void;
  reportGap(): void;
}
