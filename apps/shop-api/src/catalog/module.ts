import { defineModule, ok, scoped } from '@mortise/core';
import { getProduct, listCategories, listProducts } from '@shop/contract';
import { Database } from '../database/database.ts';
import { databaseModule } from '../database/module.ts';
import { handle } from '../server/handlers.ts';
import { Catalog } from './catalog.ts';

export const catalogModule = defineModule({
  name: 'catalog',
  imports: [databaseModule],
  providers: [scoped(Catalog, [Database])],
  contributes: [
    handle(listCategories, [Catalog], async (_, catalog) => ok(await catalog.categories())),
    handle(listProducts, [Catalog], async ({ query }, catalog) =>
      ok(await catalog.products(query)),
    ),
    handle(getProduct, [Catalog], ({ params, query }, catalog) =>
      catalog.product(params.slug, query.currency),
    ),
  ],
});
