import { singleton } from '@mortise/core';
import { cartModule } from './cart/module.ts';
import { catalogModule } from './catalog/module.ts';
import { readDatabaseOptions, readWebDir } from './config.ts';
import { DatabaseConfig } from './database/database.ts';
import { healthModule } from './health/module.ts';
import { samplesModule } from './samples/module.ts';
import { serverModule, WebDir } from './server/module.ts';

export const modules = [serverModule, healthModule, catalogModule, cartModule, samplesModule];

export const overrides = [
  singleton(DatabaseConfig, [], () => readDatabaseOptions(process.env)),
  singleton(WebDir, [], () => readWebDir(process.env)),
];
