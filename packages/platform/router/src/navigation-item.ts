import { collection, contribute } from '@mortise/core';
import type { Contribution } from '@mortise/core';
import type { ComponentType } from 'react';
import type { Destination } from './route.ts';

/** A tab of the app's main navigation. Its components see what the contributing module sees. */
export interface NavigationItem {
  /** The tab's root. */
  readonly to: Destination;
  readonly label: string | ComponentType;
  readonly icon: ComponentType;
  readonly badge?: ComponentType;
}

export const NavigationItems = collection('NavigationItems').of<NavigationItem, NavigationItem>();

/** Adds a tab. It holds its route, those under it, and its module's routes that no other tab holds. */
export function navigationItem(item: NavigationItem): Contribution<never> {
  return contribute(NavigationItems, item);
}
