import type { Logger } from '@mortise/core';
import { gt, not, sql, type Column, type SQL } from 'drizzle-orm';
import type { Database } from '../database/database.ts';
import { codes, rateLimits, registrations, sessions } from './tables.ts';

/** A moment by the database's clock, which all instances share. */
export const inSeconds = (seconds: number): SQL =>
  sql`clock_timestamp() + make_interval(secs => ${seconds})`;

export const isLive = (table: { expiresAt: Column }): SQL => gt(table.expiresAt, sql`now()`);

/** Only frees space: every query ignores an expired row. */
async function deleteExpired(database: Database): Promise<void> {
  for (const table of [codes, rateLimits, registrations, sessions]) {
    await database.delete(table).where(not(isLive(table)));
  }
}

/** Deletes expired rows now, and then every hour until disposed. */
export async function startSweeping(database: Database, logger: Logger): Promise<Disposable> {
  const sweep = (): Promise<void> =>
    deleteExpired(database).catch((error: unknown) =>
      logger.warn('Expired rows could not be deleted.', { error }),
    );
  await sweep();
  return setInterval(() => void sweep(), 3_600_000);
}
