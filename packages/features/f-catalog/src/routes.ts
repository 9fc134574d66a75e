import { defineRoute } from '@mortise/router';
import { ProductSort } from '@shop/d-catalog';
import * as z from 'zod/mini';

const text = z.optional(z.string().check(z.maxLength(200)));

export const homeRoute = defineRoute({
  name: 'home',
  path: '/',
  search: z.object({
    category: text,
    search: text,
    sort: z.optional(ProductSort),
    page: z.optional(z.coerce.number().check(z.int(), z.gte(1), z.lte(1e6))),
  }),
  public: true,
});

export const productRoute = defineRoute({ name: 'product', path: '/products/:slug', public: true });
