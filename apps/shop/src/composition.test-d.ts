import { disabled, mapIntents } from '@mortise/core';
import { catalogModule } from '@shop/f-catalog';
import { favoritesModule } from '@shop/f-favorites';

const modules = [catalogModule, favoritesModule];

mapIntents(modules, { 'catalog.cartRequested': disabled, 'favorites.productSelected': disabled });
// @ts-expect-error a map of the shop's features does not compile with a line removed
mapIntents(modules, { 'catalog.cartRequested': disabled });
