import { defineModule, ok, scoped } from '@mortise/core';
import { addFavorite, listFavorites, removeFavorite } from '@shop/contract';
import { Database } from '../database/database.ts';
import { databaseModule } from '../database/module.ts';
import { handle } from '../server/handlers.ts';
import { Favorites } from './favorites.ts';

export const favoritesModule = defineModule({
  name: 'favorites',
  imports: [databaseModule],
  providers: [scoped(Favorites, [Database])],
  contributes: [
    handle(listFavorites, [Favorites], async ({ userId, query }, favorites) =>
      ok(await favorites.list(userId, query.currency)),
    ),
    handle(addFavorite, [Favorites], ({ userId, params }, favorites) =>
      favorites.add(userId, params.slug),
    ),
    handle(removeFavorite, [Favorites], async ({ userId, params }, favorites) =>
      ok(await favorites.remove(userId, params.slug)),
    ),
  ],
});
