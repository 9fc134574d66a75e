import { AppStorage, bootable, defineModule, scoped, storageModule } from '@mortise/core';
import { Http, httpModule } from '@mortise/http';
import { Queries, queryModule } from '@mortise/state';
import { Catalog } from './catalog.ts';
import { CatalogApi, createCatalogApi } from './catalog-api.ts';
import { ChosenCurrency, loadChosenCurrency } from './chosen-currency.ts';

export const catalogDataModule = defineModule({
  name: 'd-catalog',
  imports: [httpModule, queryModule, storageModule],
  providers: [
    scoped(CatalogApi, [Http], createCatalogApi),
    scoped(Catalog, [CatalogApi]),
    bootable(ChosenCurrency, [AppStorage], loadChosenCurrency),
  ],
  exports: [Catalog, ChosenCurrency, Queries],
});
