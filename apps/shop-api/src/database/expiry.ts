import { collection, contribute, type Contribution, type Logger } from '@mortise/core';
import { gt, not, sql, type Column, type SQL } from 'drizzle-orm';
import type { PgTable } from 'drizzle-orm/pg-core';
import type { Database } from './database.ts';

type ExpiringTable = PgTable & { readonly expiresAt: Column };

export const ExpiringTables = collection('ExpiringTables').of<ExpiringTable>();

/** Has a table's rows deleted within an hour of their `expiresAt`. A row where it is null stays. */
export const swept = (table: ExpiringTable): Contribution<never> =>
  contribute(ExpiringTables, table);

/** A moment by the database's clock, which all instances share. */
export const inSeconds = (seconds: number): SQL =>
  sql`clock_timestamp() + make_interval(secs => ${seconds})`;

export const inDays = (days: number): SQL => inSeconds(days * 24 * 3600);

export const isLive = (table: ExpiringTable): SQL => gt(table.expiresAt, sql`now()`);

/** Deletes expired rows now, and then every hour until disposed. */
export async function startSweeping(
  database: Database,
  tables: readonly ExpiringTable[],
  logger: Logger,
): Promise<Disposable> {
  async function sweep(): Promise<void> {
    try {
      for (const table of tables) await database.delete(table).where(not(isLive(table)));
    } catch (error) {
      logger.warn('Expired rows could not be deleted.', { error });
    }
  }
  await sweep();
  return setInterval(() => void sweep(), 3_600_000);
}
