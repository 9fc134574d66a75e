import {
  contribute,
  coreModule,
  createApp,
  createMemorySink,
  defineModule,
  LogSinks,
} from '@mortise/core';
import { render, screen } from '@testing-library/react';
import { StrictMode } from 'react';
import { onTestFinished } from 'vitest';
import { AppProvider } from './app-provider.tsx';

/** Renders under StrictMode, inside a started app made of `modules`. */
export async function renderInApp(ui, ...modules) {
  const sink = createMemorySink();
  const logs = defineModule({ name: 'logs', contributes: [contribute(LogSinks, sink)] });
  const app = createApp({ modules: [coreModule, logs, ...modules] });
  const wrapper = ({ children }) => (
    <StrictMode>
      <AppProvider app={app}>
        <main>{children}</main>
      </AppProvider>
    </StrictMode>
  );
  const view = render(ui, { wrapper, onCaughtError: () => {} });
  onTestFinished(() => (view.unmount(), app.stop()));
  return { app, view, logs: sink.entries, main: await screen.findByRole('main') };
}
