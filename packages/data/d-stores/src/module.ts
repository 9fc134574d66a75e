import { AppStorage, defineModule, scoped, singleton, storageModule } from '@mortise/core';
import { Http, httpModule } from '@mortise/http';
import { Queries, queryModule } from '@mortise/state';
import { LocationConfig } from './config.ts';
import { createLocator, Locator } from './locator.ts';
import { Stores } from './stores.ts';
import { createStoresApi, StoresApi } from './stores-api.ts';

export const storesDataModule = defineModule({
  name: 'd-stores',
  imports: [httpModule, queryModule, storageModule],
  requires: [LocationConfig],
  providers: [
    scoped(StoresApi, [Http], createStoresApi),
    scoped(Stores, [StoresApi, AppStorage]),
    singleton(Locator, [LocationConfig], createLocator),
  ],
  exports: [Stores, Locator, Queries],
});
