import {
  coreModule,
  defineModule,
  Flags,
  Logger,
  Navigation,
  optional,
  Session,
  singleton,
} from '@mortise/core';
import type { Module } from '@mortise/core';
import { createRouter } from './create-router.ts';
import { Navigator } from './navigator.ts';
import { Pages } from './pages.ts';
import { BasePath, RouteAccess } from './ports.ts';
import { Router } from './router.ts';
import { Screens } from './screen.ts';

/** Exports the `Router`, over the screens that the app's modules contribute. */
export const routerModule: Module<typeof Router, never> = defineModule({
  name: 'router',
  imports: [coreModule],
  providers: [
    singleton(Pages, [Screens.entries, Session, optional(RouteAccess), optional(Flags)]),
    singleton(Navigator, [Pages, Session, Logger, optional(RouteAccess), optional(BasePath)]),
    singleton(Router, [Navigator, Pages, Navigation, Logger], createRouter),
  ],
  exports: [Router],
});
