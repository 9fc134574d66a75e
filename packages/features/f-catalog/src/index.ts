export { cartRequested } from './intents.ts';
export { catalogModule } from './module.ts';
export { homeRoute, productRoute } from './routes.ts';
