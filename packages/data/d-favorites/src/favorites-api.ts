import { token } from '@mortise/core';
import type { CallResult, Http } from '@mortise/http';
import { addFavorite, listFavorites, removeFavorite } from '@shop/contract';
import type { Currency } from '@shop/contract';

export interface FavoritesApi {
  list(currency: Currency, signal: AbortSignal): Promise<CallResult<typeof listFavorites>>;
  set(slug: string, isKept: boolean): Promise<CallResult<typeof addFavorite>>;
}

export const FavoritesApi = token('FavoritesApi').of<FavoritesApi>();

export const createFavoritesApi = (http: Http): FavoritesApi => ({
  list: (currency, signal) => http.call(listFavorites, { query: { currency }, signal }),
  set: (slug, isKept) =>
    isKept
      ? http.call(addFavorite, { params: { slug } })
      : http.call(removeFavorite, { params: { slug } }),
});
