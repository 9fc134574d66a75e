import { token } from '@mortise/core';
import type { Destination } from './route.ts';

/** What the router needs to know about sign-in. */
export interface RouteAccess {
  isSignedIn(): boolean | Promise<boolean>;
  /** Where a guest is sent from a protected route. */
  readonly signIn: Destination;
}

/** The port that an app with protected routes fills, so that router and auth stay apart. */
export const RouteAccess = token('RouteAccess').of<RouteAccess>();
