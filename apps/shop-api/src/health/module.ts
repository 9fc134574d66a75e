import { defineModule, ok } from '@mortise/core';
import { getHealth } from '@shop/contract';
import { sql } from 'drizzle-orm';
import { Database } from '../database/database.ts';
import { databaseModule } from '../database/module.ts';
import { handle } from '../server/handlers.ts';

export const healthModule = defineModule({
  name: 'health',
  imports: [databaseModule],
  contributes: [
    handle(getHealth, [Database], async (_, database) => {
      await database.execute(sql`select 1`);
      return ok({ status: 'ok' as const });
    }),
  ],
});
