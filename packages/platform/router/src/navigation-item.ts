import { collection, contribute } from '@mortise/core';
import type { Contribution } from '@mortise/core';
import type { ComponentType } from 'react';
import type { Destination } from './route.ts';

/** An entry in the app's main navigation. */
export interface NavigationItem {
  readonly to: Destination;
  readonly label: string;
  readonly icon: ComponentType;
  /** It sees what the contributing module sees. */
  readonly badge?: ComponentType;
}

export const NavigationItems = collection('NavigationItems').of<NavigationItem, NavigationItem>();

/** Adds an entry to the main navigation. It is current on every screen of its module. */
export function navigationItem(item: NavigationItem): Contribution<never> {
  return contribute(NavigationItems, item);
}
