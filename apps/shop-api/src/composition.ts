import { readConfig, singleton } from '@mortise/core';
import { accountsModule } from './accounts/module.ts';
import { cartModule } from './cart/module.ts';
import { catalogModule } from './catalog/module.ts';
import { checkoutModule } from './checkout/module.ts';
import { environment, fromPackage, ShopConfig } from './config.ts';
import { DatabaseConfig } from './database/database.ts';
import { favoritesModule } from './favorites/module.ts';
import { graphqlModule } from './graphql/module.ts';
import { healthModule } from './health/module.ts';
import { loggingModule } from './logging/module.ts';
import { ordersModule } from './orders/module.ts';
import { paymentsModule } from './payments/module.ts';
import { profileModule } from './profile/module.ts';
import { samplesModule } from './samples/module.ts';
import { serverModule, WebDir } from './server/module.ts';
import { storesModule } from './stores/module.ts';

export const modules = [
  loggingModule,
  serverModule,
  healthModule,
  accountsModule,
  profileModule,
  catalogModule,
  cartModule,
  favoritesModule,
  storesModule,
  paymentsModule,
  checkoutModule,
  ordersModule,
  graphqlModule,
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
