import type { Entry } from '@mortise/core';
import { ModuleBoundary, useService } from '@mortise/react';
import type { ReactNode } from 'react';
import { useMatches } from 'react-router';
import { NavigationItems } from './navigation-item.ts';

/** A navigation item, ready to render. */
export interface NavigationLink {
  readonly href: string;
  readonly label: string;
  readonly icon: ReactNode;
  readonly badge: ReactNode;
  readonly isCurrent: boolean;
}

/** The items that modules contribute, in module order. Call it in the frame. */
export function useNavigationItems(): readonly NavigationLink[] {
  const showing = useMatches().at(-1)?.handle as Entry | undefined;
  return useService(NavigationItems.entries).map(({ module, subject }) => {
    const { to, label, icon: Icon, badge: Badge } = subject;
    return {
      href: to.href,
      label,
      icon: <Icon />,
      badge: Badge && (
        <ModuleBoundary module={module}>
          <Badge />
        </ModuleBoundary>
      ),
      isCurrent: module === showing?.module,
    };
  });
}
