import { defineModule, scoped } from '@mortise/core';
import { Http, httpModule } from '@mortise/http';
import { Queries, queryModule } from '@mortise/state';
import { Catalog } from './catalog.ts';
import { CatalogApi } from './catalog-api.ts';

export const catalogDataModule = defineModule({
  name: 'd-catalog',
  imports: [httpModule, queryModule],
  providers: [scoped(CatalogApi, [Http]), scoped(Catalog, [CatalogApi])],
  exports: [Catalog, Queries],
});
