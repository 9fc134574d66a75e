import { defineRoute } from '@mortise/router';
import * as z from 'zod/mini';

export const homeRoute = defineRoute({
  name: 'home',
  path: '/',
  search: z.object({
    category: z.optional(z.string()),
    page: z.optional(z.coerce.number().check(z.int(), z.gte(1))),
  }),
  public: true,
});

export const productRoute = defineRoute({ name: 'product', path: '/products/:slug', public: true });
