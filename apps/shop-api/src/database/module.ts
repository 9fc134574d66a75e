import { bootable, coreModule, defineModule, Logger, singleton, token } from '@mortise/core';
import { Connection, Database, DatabaseConfig } from './database.ts';
import type { DatabaseOptions, Inbox } from './database.ts';
import { connectEmbedded } from './connect-embedded.ts';
import { connectPostgres } from './connect-postgres.ts';
import { Events } from './events.ts';
import { ExpiringTables, startSweeping } from './expiry.ts';

const Sweeper = token('Sweeper').of<Disposable>();

const connect = (options: DatabaseOptions, inbox: Inbox, logger: Logger): Promise<Connection> =>
  options.url
    ? connectPostgres(options.url, options.migrationsDir, inbox, logger)
    : connectEmbedded(options, inbox);

export const databaseModule = defineModule({
  name: 'database',
  imports: [coreModule],
  requires: [DatabaseConfig],
  providers: [
    singleton(Events, [Logger]),
    bootable(Connection, [DatabaseConfig, Events, Logger], connect),
    singleton(Database, [Connection], ({ database }) => database),
    bootable(Sweeper, [Database, ExpiringTables, Logger], startSweeping),
  ],
  exports: [Database, Events],
});
