export { browsingRequested, checkoutRequested, productSelected } from './intents.ts';
export { cartModule } from './module.ts';
export { cartRoute } from './routes.ts';
