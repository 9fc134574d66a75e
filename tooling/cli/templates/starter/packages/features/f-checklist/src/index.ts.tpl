export { checklistModule } from './module.ts';
export { checklistRoute } from './routes.ts';
