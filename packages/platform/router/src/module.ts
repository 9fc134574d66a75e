import { coreModule, defineModule, Navigation, optional, singleton } from '@mortise/core';
import { RouteAccess } from './access.ts';
import { Router } from './router.ts';
import { Screens } from './screen.ts';

/** Exports the `Router`, over the screens that modules contribute. */
export const routerModule = defineModule({
  name: 'router',
  imports: [coreModule],
  providers: [singleton(Router, [Screens.entries, Navigation, optional(RouteAccess)])],
  exports: [Router],
});
