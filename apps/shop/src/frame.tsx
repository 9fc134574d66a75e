import { Link, LinkProvider, Shell, ToastRegion, Toasts } from '@mortise/design-system';
import { useService } from '@mortise/react';
import { Router, useNavigationItems } from '@mortise/router';
import { homeRoute } from '@shop/f-catalog';
import type { ReactNode } from 'react';

export function Frame({ children }: { readonly children: ReactNode }): ReactNode {
  const { navigate, preload } = useService(Router);
  return (
    <LinkProvider navigate={navigate} preload={preload}>
      <Shell
        brand={
          <Link href={homeRoute.to().href} variant="quiet">
            Kiln &amp; Loom
          </Link>
        }
        items={useNavigationItems()}
        navigationLabel="Main"
        skipLabel="Skip to content"
      >
        {children}
      </Shell>
      <ToastRegion toasts={useService(Toasts)} label="Notifications" closeLabel="Close" />
    </LinkProvider>
  );
}
