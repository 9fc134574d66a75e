import { createApp, defineModule, Session, singleton } from '@mortise/core';
import { AppProvider } from '@mortise/react';
import { signal } from '@preact/signals-core';
import { cleanup, render, screen as page } from '@testing-library/react';
import { StrictMode } from 'react';
import { onTestFinished, vi } from 'vitest';
import {
  defineRoute,
  RouteAccess,
  Router,
  routerModule,
  RouterView,
  screen,
  useNavigationItems,
} from './index.ts';

export const home = defineRoute({ name: 'home', path: '/', public: true });
export const about = defineRoute({ name: 'about', path: '/about', public: true });
export const signIn = defineRoute({ name: 'sign-in', path: '/sign-in', public: true });
export const orders = defineRoute({ name: 'orders', path: '/orders' });

/** A screen that shows a component, or else the name of its route. */
export const showing = (route, Component = () => route.name, options = {}) =>
  screen(route, async () => ({ default: Component }), options);
export const sees = (text) => page.findByText(text, {}, { timeout: 15_000 });
export const here = () => location.pathname + location.search + location.hash;

const Frame = ({ children }) => (
  <>
    {useNavigationItems().map(({ href, onClick, label }) => (
      <a key={label} href={href} onClick={onClick}>
        {label}
      </a>
    ))}
    <main>{children}</main>
  </>
);
const Failed = ({ error, retry }) => <button onClick={retry}>{error.message}</button>;

/** Renders an app with `home`, `about`, `signIn` and what the test contributes. */
export function open(href, contributes = [], options = {}) {
  const { status: initial = 'signed-out', manifest, ...rest } = options;
  history.replaceState(null, '', href);
  vi.spyOn(window, 'scrollTo').mockImplementation(() => {});
  const status = signal(initial);
  const basics = defineModule({
    name: 'basics',
    imports: [routerModule],
    providers: [singleton(RouteAccess, [], () => ({ status, signIn: signIn.to() }))],
    exports: [RouteAccess],
    contributes: [home, about, signIn].map((route) => showing(route)),
  });
  const app = createApp({
    modules: [basics, defineModule({ name: 'm', contributes, ...manifest })],
    ...rest,
  });
  onTestFinished(() => {
    cleanup();
    return app.stop();
  });
  render(
    <StrictMode>
      <AppProvider app={app}>
        <RouterView frame={Frame} fallback="Splash" notFound={() => 'Not found'} failed={Failed} />
      </AppProvider>
    </StrictMode>,
    { onCaughtError: () => {} },
  );
  return { status, router: app.get(Router), restart: () => app.get(Session).restart() };
}
