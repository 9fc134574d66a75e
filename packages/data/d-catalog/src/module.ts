import { defineModule, scoped } from '@mortise/core';
import { Http, httpModule } from '@mortise/http';
import { Catalog } from './catalog.ts';

export const catalogDataModule = defineModule({
  name: 'd-catalog',
  imports: [httpModule],
  providers: [scoped(Catalog, [Http])],
  exports: [Catalog],
});
