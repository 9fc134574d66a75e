import { ModuleBoundary, useService } from '@mortise/react';
import { Suspense, use } from 'react';
import type { ComponentType, ReactNode } from 'react';
import { replacing } from '../destination.ts';
import { Router } from '../router.ts';
import type { LinkProps } from '../router.ts';
import { TabsContext } from './tabs.ts';

/** A tab, ready to render as a link. */
export interface NavigationLink extends LinkProps {
  readonly label: ReactNode;
  readonly icon: ReactNode;
  readonly badge: ReactNode;
  readonly isCurrent: boolean;
}

/** The tabs in module order, for the frame. Each leads to where it was left; the current one, to its root. */
export function useNavigationItems(): readonly NavigationLink[] {
  const { link } = useService(Router);
  const tabs = use(TabsContext);
  if (!tabs)
    throw new Error('useNavigationItems was called outside the router.\nCall it in the frame.');

  return tabs.all.map((tab) => {
    const { to, label, icon, badge } = tab.subject;
    const show = (Part: ComponentType): ReactNode => (
      <ModuleBoundary module={tab.module}>
        <Suspense>
          <Part />
        </Suspense>
      </ModuleBoundary>
    );
    const isCurrent = tab === tabs.current;
    return {
      ...link(
        isCurrent ? replacing(to) : { ...to, address: tabs.places.get(tab)?.address ?? to.address },
      ),
      label: typeof label === 'string' ? label : show(label),
      icon: show(icon),
      badge: badge && show(badge),
      isCurrent,
    };
  });
}
