import type { Entry } from '@mortise/core';
import { createContext } from 'react';
import type { NavigationItem } from '../navigation-item.ts';
import type { Visit } from '../navigator.ts';
import type { Pages } from '../pages.ts';
import { lineage } from '../route.ts';
import type { AnyRoute } from '../route.ts';

export type Tab = Entry<NavigationItem, NavigationItem>;

/** The last visit in each tab. The key `undefined` holds a page outside any tab while it shows. */
export type Places = ReadonlyMap<Tab | undefined, Visit>;

export interface Tabs {
  /** Those whose flags are on. */
  readonly all: readonly Tab[];
  readonly current: Tab | undefined;
  readonly places: Places;
}

export const TabsContext = createContext<Tabs | undefined>(undefined);

export function tabOf(
  route: AnyRoute | undefined,
  tabs: readonly Tab[],
  pages: Pages,
): Tab | undefined {
  if (!route) return undefined;
  const rooted = lineage(route).map((each) =>
    tabs.find(({ subject }) => subject.to.route === each),
  );
  return (
    rooted.findLast(Boolean) ?? tabs.find(({ module }) => module === pages.entryOf(route)?.module)
  );
}

/** A place that was asked for and led elsewhere is dropped, or its tab could never open again. */
export function withVisit(places: Places, tab: Tab | undefined, visit: Visit): Places {
  const kept = [...places].filter(
    ([other, { address }]) => other === tab || (other && address !== visit.asked),
  );
  return new Map(kept).set(tab, visit);
}
