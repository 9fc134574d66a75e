import { existsSync } from 'node:fs';
import { readFile, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { PGlite } from '@electric-sql/pglite';
import { pg_trgm } from '@electric-sql/pglite/contrib/pg_trgm';
import { drizzle } from 'drizzle-orm/pglite';
import { migrate } from 'drizzle-orm/pglite/migrator';
import { SetupError } from '../setup-error.ts';
import type { Connection, DatabaseOptions, Inbox } from './database.ts';
import { sharedChannel } from './events.ts';
import { lockFolder } from './lock-folder.ts';

/** The PostgreSQL inside the pinned PGlite. No other major can read its files. */
const postgresMajor = '19';

/** Opens PostgreSQL inside this process. No other file knows about PGlite. */
export async function connectEmbedded(options: DatabaseOptions, inbox: Inbox): Promise<Connection> {
  await using opening = new AsyncDisposableStack();
  // PGlite takes no lock of its own, and two writers would corrupt the folder.
  opening.use(lockFolder(options.dataDir));

  const cluster = join(options.dataDir, 'postgres');
  if (!existsSync(cluster)) await createCluster(cluster);
  await assertReadable(cluster);
  const client = opening.adopt(
    await PGlite.create(cluster, { extensions: { pg_trgm } }),
    (opened) => opened.close(),
  );

  const database = drizzle(client);
  await migrate(database, { migrationsFolder: options.migrationsDir });
  await client.listen(sharedChannel, (message) => inbox.receive(message));
  return Object.assign(opening.move(), { database });
}

async function assertReadable(cluster: string): Promise<void> {
  const found = (await readFile(join(cluster, 'PG_VERSION'), 'utf8').catch(() => '')).trim();
  if (found === postgresMajor) return;
  const afresh = 'set DATA_DIR to another folder to start afresh. Nothing was changed.';
  throw new SetupError(
    found
      ? `The database in ${cluster} is from PostgreSQL ${found}, and this server embeds ${postgresMajor}. Run the version of the shop that made it, or ${afresh}`
      : `The database in ${cluster} has no readable PG_VERSION file. Restore the folder from a backup, or ${afresh}`,
  );
}

/** Builds aside and then renames, so that a killed first start leaves no half-made database. */
async function createCluster(folder: string): Promise<void> {
  const draft = `${folder}.draft`;
  await rm(draft, { recursive: true, force: true });
  const client = await PGlite.create(draft);
  await client.close();
  await rename(draft, folder);
}
