import { createApp } from '@mortise/core';
import { EmptyState, ErrorState } from '@mortise/design-system';
import { AppProvider, type FailedProps } from '@mortise/react';
import { RouterView } from '@mortise/router';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { modules, navigation, overrides } from './composition.ts';
import { brand, Frame } from './frame.tsx';

function NotFound() {
  return <EmptyState level={1} title="There is no such page" />;
}

function Failed({ retry }: FailedProps) {
  return <ErrorState level={1} title="That did not load" retryLabel="Try again" onRetry={retry} />;
}

// A production build drops this branch, and the devtools with it.
const tools = import.meta.env.DEV ? [(await import('@mortise/devtools')).devtoolsModule] : [];
const app = createApp({ modules: [...modules, ...tools], overrides, navigation });

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <AppProvider app={app} failed={Failed}>
      <RouterView
        frame={Frame}
        notFound={NotFound}
        failed={Failed}
        title={(heading) => (heading ? `${heading} · ${brand}` : brand)}
      />
    </AppProvider>
  </StrictMode>,
);
