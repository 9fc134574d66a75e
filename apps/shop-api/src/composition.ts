import { singleton, type ServiceOf, type Provider } from '@mortise/core';
import { cartModule } from './cart/module.ts';
import { catalogModule } from './catalog/module.ts';
import { fromPackage, ShopConfig } from './config.ts';
import { DatabaseConfig } from './database/database.ts';
import { healthModule } from './health/module.ts';
import { loggingModule } from './logging/module.ts';
import { samplesModule } from './samples/module.ts';
import { serverModule, WebDir } from './server/module.ts';

export const modules = [
  loggingModule,
  serverModule,
  healthModule,
  catalogModule,
  cartModule,
  samplesModule,
];

export const overridesFor = (settings: ServiceOf<typeof ShopConfig>): Provider[] => [
  singleton(ShopConfig, [], () => settings),
  singleton(DatabaseConfig, [ShopConfig], ({ dataDir }) => ({
    dataDir,
    migrationsDir: fromPackage('migrations'),
  })),
  singleton(WebDir, [ShopConfig], ({ webDir }) => webDir),
];
