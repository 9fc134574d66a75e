import { createApp } from '@mortise/core';
import { ErrorState } from '@mortise/design-system';
import { AppProvider, useService, type FailedProps } from '@mortise/react';
import { replacing, Router, RouterView } from '@mortise/router';
import { storesRoute } from '@shop/f-stores';
import { StrictMode, useEffect, type ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import { modules, navigation, overrides } from './composition.ts';

function Frame({ children }: { readonly children: ReactNode }): ReactNode {
  return <main style={{ paddingBlockStart: 'var(--m-space-lg)' }}>{children}</main>;
}

/** There is one screen, so every other address leads to it. */
function ToStores(): ReactNode {
  const router = useService(Router);
  useEffect(() => router.navigate(replacing(storesRoute.to())), [router]);
  return null;
}

/** In English, since the translations may be what failed to load. */
function Failed({ retry }: FailedProps): ReactNode {
  return (
    <ErrorState
      level={1}
      title="The store finder could not load"
      retryLabel="Try again"
      onRetry={retry}
    />
  );
}

const app = createApp({ modules, overrides, navigation });

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <AppProvider app={app} failed={Failed}>
      <RouterView frame={Frame} notFound={ToStores} failed={Failed} />
    </AppProvider>
  </StrictMode>,
);
