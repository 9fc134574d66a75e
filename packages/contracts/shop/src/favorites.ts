import { endpoint } from '@mortise/http';
import * as z from 'zod/mini';
import { ProductSummary } from './catalog.ts';
import { CurrencyQuery } from './money.ts';
import { Problem } from './problem.ts';

/** Lists the account's favourites, newest first. */
export const listFavorites = endpoint({
  method: 'GET',
  path: '/favorites',
  query: CurrencyQuery,
  response: z.readonly(z.array(ProductSummary)),
  error: Problem,
});

/** Makes a product a favourite, or fails with `product-not-found`. Repeating it changes nothing. */
export const addFavorite = endpoint({ method: 'PUT', path: '/favorites/:slug', error: Problem });

/** Removes a favourite, if it is one. */
export const removeFavorite = endpoint({
  method: 'DELETE',
  path: '/favorites/:slug',
  error: Problem,
});
