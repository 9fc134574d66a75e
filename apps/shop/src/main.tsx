import { createApp } from '@mortise/core';
import { ThemeProvider } from '@mortise/design-system';
import { AppProvider } from '@mortise/react';
import { RouterView } from '@mortise/router';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { modules, navigation, overrides } from './composition.ts';
import { Failed, NotFound } from './fallbacks.tsx';
import { Frame } from './frame.tsx';

const app = createApp({ modules, overrides, navigation });

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <ThemeProvider>
      <AppProvider app={app} failed={() => <Failed />}>
        <RouterView frame={Frame} notFound={NotFound} failed={Failed} />
      </AppProvider>
    </ThemeProvider>
  </StrictMode>,
);
