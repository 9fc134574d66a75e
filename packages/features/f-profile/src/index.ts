export { signInRequested } from './intents.ts';
export { profileModule } from './module.ts';
export { profileRoute } from './routes.ts';
