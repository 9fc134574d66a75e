export { Favorites } from './favorites.ts';
export { favoritesDataModule } from './module.ts';
