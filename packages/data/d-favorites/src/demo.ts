import { ok, scoped } from '@mortise/core';
import { demoProduct } from '@shop/d-catalog/demo';
import { FavoritesApi } from './favorites-api.ts';

function createDemoApi(): FavoritesApi {
  const slugs = new Set<string>();
  return {
    list: async (currency) =>
      ok([...slugs].toReversed().flatMap((slug) => demoProduct(slug, currency) ?? [])),
    async set(slug, isKept) {
      if (isKept) slugs.add(slug);
      else slugs.delete(slug);
      return ok(undefined);
    },
  };
}

export const demoOverrides = [scoped(FavoritesApi, [], createDemoApi)];
