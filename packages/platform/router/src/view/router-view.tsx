import { CurrentScope } from '@mortise/core';
import { useOptionalService, useService, useWatch } from '@mortise/react';
import { computed, signal } from '@preact/signals-core';
import { Activity, useMemo, useState } from 'react';
import type { ComponentType, ReactNode } from 'react';
import { parseAddress } from '../address.ts';
import { routerModule } from '../module.ts';
import { NavigationItems } from '../navigation-item.ts';
import { Navigator } from '../navigator.ts';
import type { Visit } from '../navigator.ts';
import { Pages } from '../pages.ts';
import { RouteAccess } from '../ports.ts';
import { isProtected } from '../route.ts';
import { Announcer } from './announcer.tsx';
import { PageView } from './page-view.tsx';
import type { Fallbacks } from './page-view.tsx';
import { tabOf, TabsContext, withVisit } from './tabs.ts';
import type { Places } from './tabs.ts';
import { useScroll } from './use-scroll.ts';

export interface RouterViewProps extends Fallbacks {
  /** Stays mounted around every screen: usually the shell. */
  readonly frame: ComponentType<{ readonly children: ReactNode }>;
  /** Makes the document's title from the screen's `<h1>`. By default it is that heading. */
  readonly title?: (heading: string | undefined) => string;
}

const noAccess = signal('signed-out');
const plainTitle = (heading: string | undefined): string => heading ?? document.title;

/** Shows the screen of the current address. Render it once, inside `AppProvider`. */
export function RouterView(props: RouterViewProps): ReactNode {
  const status = useWatch(useOptionalService(RouteAccess)?.status ?? noAccess);
  const scope = useService(CurrentScope);
  const [navigator, pages] = useMemo(() => {
    const own = scope.within(routerModule);
    return [own.get(Navigator), own.get(Pages)];
  }, [scope]);
  const contributed = useService(NavigationItems.entries);
  const all = useWatch(
    useMemo(
      () => computed(() => contributed.filter(({ subject }) => pages.isEnabled(subject.to.route))),
      [contributed, pages],
    ),
  );

  // Until the redirect arrives, whoever has signed out sees nothing of a protected page.
  const latest = useWatch(navigator.visit);
  const route = latest?.page.route;
  const visit = route && isProtected(route) && status !== 'signed-in' ? undefined : latest;
  const current = tabOf(visit?.page.route, all, pages);

  const [seen, setSeen] = useState<Seen>({ status, places: new Map(), era: 0 });
  let { places, resumed, era } = seen;
  if (seen.visit !== visit || seen.status !== status) {
    if (seen.status === 'signed-in' && status !== 'signed-in') [places, era] = [new Map(), era + 1];
    const left = places.get(current);
    resumed = left !== seen.visit && left?.address === visit?.address ? left : undefined;
    if (visit) places = withVisit(places, current, visit);
    setSeen({ visit, status, places, resumed, era });
  }
  useScroll(navigator, visit, resumed);

  const { frame: Frame, title = plainTitle } = props;
  const tabs = useMemo(() => ({ all, current, places }), [all, current, places]);
  return (
    <TabsContext value={tabs}>
      <Frame>
        <Announcer pathname={latest && parseAddress(latest.address).pathname} title={title}>
          {!visit && props.fallback}
          {[...places].map(([tab, place]) => (
            <Activity
              key={`${era} ${tab ? contributed.indexOf(tab) : ''}`}
              mode={place === visit ? 'visible' : 'hidden'}
            >
              <PageView visit={place} fallbacks={props} retry={() => void navigator.retry()} />
            </Activity>
          ))}
        </Announcer>
      </Frame>
    </TabsContext>
  );
}

interface Seen {
  readonly visit?: Visit | undefined;
  readonly status: string;
  readonly places: Places;
  readonly resumed?: Visit | undefined;
  /** Counts sign-outs, each of which gives every tab a fresh start. */
  readonly era: number;
}
