import { bootable, defineModule, singleton } from '@mortise/core';
import { connectEmbedded } from './connect-embedded.ts';
import { Connection, Database, DatabaseConfig } from './database.ts';

export const databaseModule = defineModule({
  name: 'database',
  requires: [DatabaseConfig],
  providers: [
    bootable(Connection, [DatabaseConfig], connectEmbedded),
    singleton(Database, [Connection], ({ database }) => database),
  ],
  exports: [Database],
});
