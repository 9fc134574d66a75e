export { productSelected } from './intents.ts';
export { favoritesModule } from './module.ts';
export { favoritesRoute } from './routes.ts';
