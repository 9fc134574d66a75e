import { readConfig, singleton } from '@mortise/core';
import { accountsModule } from './accounts/module.ts';
import { cartModule } from './cart/module.ts';
import { catalogModule } from './catalog/module.ts';
import { environment, fromPackage, ShopConfig } from './config.ts';
import { DatabaseConfig } from './database/database.ts';
import { healthModule } from './health/module.ts';
import { loggingModule } from './logging/module.ts';
import { samplesModule } from './samples/module.ts';
import { serverModule, WebDir } from './server/module.ts';

export const modules = [
  loggingModule,
  serverModule,
  healthModule,
  accountsModule,
  catalogModule,
  cartModule,
  samplesModule,
];

/** Only factories read the environment, so a tool can load this file and check the wiring. */
export const overrides = [
  singleton(ShopConfig, [], () => readConfig(ShopConfig, environment())),
  singleton(DatabaseConfig, [ShopConfig], ({ databaseUrl, dataDir }) => ({
    url: databaseUrl,
    dataDir,
    migrationsDir: fromPackage('migrations'),
  })),
  singleton(WebDir, [ShopConfig], ({ webDir }) => webDir),
];
