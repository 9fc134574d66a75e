export { ordersModule } from './module.ts';
export { orderRoute, ordersRoute } from './routes.ts';
