import { defineRoute } from '@mortise/router';
import * as z from 'zod/mini';

const search = z.object({
  page: z.optional(z.coerce.number().check(z.int(), z.gte(1), z.lte(1e6))),
});

export const ordersRoute = defineRoute({ name: 'orders', path: '/orders', search });

/** It takes `page` too, so the list beside an order stays where it was. */
export const orderRoute = defineRoute({
  name: 'order',
  path: '/orders/:id',
  search,
  parent: ordersRoute,
});
