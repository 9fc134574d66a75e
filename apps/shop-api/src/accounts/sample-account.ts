import { eq } from 'drizzle-orm';
import type { Database } from '../database/database.ts';
import type { Passwords } from './passwords.ts';
import { users } from './tables.ts';

/** Public by design, so it exists only in the embedded database. */
export const sampleAccount = { email: 'sample@example.com', password: 'sample-password' };

export async function seedSampleAccount(database: Database, passwords: Passwords): Promise<void> {
  const { email, password } = sampleAccount;
  if ((await database.$count(users, eq(users.email, email))) > 0) return;
  const passwordHash = await passwords.hash(password);
  await database
    .insert(users)
    .values({ id: 'sample', email, name: 'Sample Customer', passwordHash });
}
