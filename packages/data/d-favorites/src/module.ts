import { defineModule, scoped } from '@mortise/core';
import { Http, httpModule } from '@mortise/http';
import { Queries, queryModule, stateModule, StateObserver } from '@mortise/state';
import { Favorites } from './favorites.ts';
import { createFavoritesApi, FavoritesApi } from './favorites-api.ts';

export const favoritesDataModule = defineModule({
  name: 'd-favorites',
  imports: [httpModule, queryModule, stateModule],
  providers: [
    scoped(FavoritesApi, [Http], createFavoritesApi),
    scoped(Favorites, [FavoritesApi, Queries, StateObserver]),
  ],
  exports: [Favorites, Queries],
});
