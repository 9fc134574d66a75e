import { existsSync } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { PGlite } from '@electric-sql/pglite';
import { drizzle } from 'drizzle-orm/pglite';
import { migrate } from 'drizzle-orm/pglite/migrator';
import type { Connection, DatabaseOptions, Inbox } from './database.ts';
import { sharedChannel } from './events.ts';
import { lockFolder } from './lock-folder.ts';

/** Opens PostgreSQL inside this process. No other file knows about PGlite. */
export async function connectEmbedded(options: DatabaseOptions, inbox: Inbox): Promise<Connection> {
  await using opening = new AsyncDisposableStack();
  // PGlite takes no lock of its own, and two writers would corrupt the folder.
  opening.use(lockFolder(options.dataDir));

  const cluster = join(options.dataDir, 'postgres');
  if (!existsSync(cluster)) await createCluster(cluster);
  const client = opening.adopt(await PGlite.create(cluster), (opened) => opened.close());

  const database = drizzle(client);
  await migrate(database, { migrationsFolder: options.migrationsDir });
  await client.listen(sharedChannel, (message) => inbox.receive(message));
  return Object.assign(opening.move(), { database });
}

/** Builds aside and then renames, so that a killed first start leaves no half-made database. */
async function createCluster(folder: string): Promise<void> {
  const draft = `${folder}.draft`;
  await rm(draft, { recursive: true, force: true });
  const client = await PGlite.create(draft);
  await client.close();
  await rename(draft, folder);
}
