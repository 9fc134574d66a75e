import { createApp } from '@mortise/core';
import { AppProvider } from '@mortise/react';
import { RouterView } from '@mortise/router';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { modules, navigation, overrides } from './composition.ts';
import { Failed, FailedToStart, NotFound, Splash } from './fallbacks.tsx';
import { brand, Frame } from './frame.tsx';

// A production build drops this branch, and the devtools with it.
const tools = import.meta.env.DEV ? [(await import('./tools-module.ts')).toolsModule] : [];
const app = createApp({ modules: [...modules, ...tools], overrides, navigation });

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <AppProvider app={app} failed={FailedToStart}>
      <RouterView
        frame={Frame}
        fallback={<Splash />}
        notFound={NotFound}
        failed={Failed}
        title={(heading) => (heading ? `${heading} · ${brand}` : brand)}
      />
    </AppProvider>
  </StrictMode>,
);
