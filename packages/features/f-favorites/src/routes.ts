import { defineRoute } from '@mortise/router';
import { favoritesFlag } from './flags.ts';

export const favoritesRoute = defineRoute({
  name: 'favorites',
  path: '/favorites',
  flag: favoritesFlag,
});
