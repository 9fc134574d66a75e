export { stepModule } from './module.ts';
export { stepRoute } from './routes.ts';
