export { demoLeft, signedIn } from './intents.ts';
export { signInModule } from './module.ts';
export { signInRoute } from './routes.ts';
