export { browsingRequested, productSelected } from './intents.ts';
export { cartModule } from './module.ts';
export { cartRoute } from './routes.ts';
