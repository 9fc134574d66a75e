export { storesModule } from './module.ts';
export { storesRoute } from './routes.ts';
