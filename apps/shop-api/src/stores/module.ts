import { defineModule, ok } from '@mortise/core';
import { listStores } from '@shop/contract';
import { Database } from '../database/database.ts';
import { databaseModule } from '../database/module.ts';
import { handle } from '../server/handlers.ts';
import { stores } from './tables.ts';

export const storesModule = defineModule({
  name: 'stores',
  imports: [databaseModule],
  contributes: [
    handle(listStores, [Database], async (_, database) =>
      ok(await database.select().from(stores).orderBy(stores.id)),
    ),
  ],
});
