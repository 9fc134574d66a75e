import { token } from '@mortise/core';
import type { ReadonlySignal } from '@preact/signals-core';
import type { Destination } from './route.ts';

/** What the router needs to know about sign-in. */
export interface RouteAccess {
  /** Navigation waits while it is `unknown`. */
  readonly status: ReadonlySignal<'unknown' | 'signed-out' | 'signed-in'>;
  /** Where a guest is sent from a protected route. */
  readonly signIn: Destination;
}

/** The port that an app with protected routes fills, so that router and auth stay apart. */
export const RouteAccess = token('RouteAccess').of<RouteAccess>();

/** An optional port: the path that the app is served under, such as `/shop`. */
export const BasePath = token('BasePath').of<string>();
