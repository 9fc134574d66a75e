import { collection } from '@mortise/core';
import type { AnyRoute, Destination } from './route.ts';

/** An address and its route. One that matches no route has none. */
export interface Place {
  readonly route: AnyRoute | undefined;
  readonly address: string;
}

/** Returns where to go instead, or `undefined` to let the navigation pass. It changes nothing. */
export type RouteGuard = (to: Place) => Destination | undefined | Promise<Destination | undefined>;

/**
 * They run in module order and in the session's scope, after sign-in and flags have been checked
 * and before any screen code loads.
 *
 * @example
 * contribute(RouteGuards, [Cart], (cart) => ({ route }) =>
 *   route === checkoutRoute && cart.isEmpty ? emptyRoute.to() : undefined)
 */
export const RouteGuards = collection('RouteGuards').of<RouteGuard>();

export type RouteObserver = (to: Place, from: Place | undefined) => void;

/** They hear of each navigation that has arrived. One that throws is logged. */
export const RouteObservers = collection('RouteObservers').of<RouteObserver>();
