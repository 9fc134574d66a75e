import { defineModule } from '@mortise/core';
import type { Module, NavigationIntent } from '@mortise/core';
import { AppProvider, ModuleBoundary } from '@mortise/react';
import { defineRoute, Router, routerModule, RouterView, screen } from '@mortise/router';
import type { Destination } from '@mortise/router';
import { act, render } from '@testing-library/react';
import type { ReactElement, ReactNode } from 'react';
import { startWith } from '../start-module.ts';
import type { StartModuleOptions, TestModule } from '../start-module.ts';

const componentRoute = defineRoute({
  name: 'testing.component',
  path: '/~component',
  public: true,
});
const intentRoute = defineRoute({ name: 'testing.intent', path: '/~intent/:id', public: true });

/**
 * Starts a module and renders one of its routes, or any element, inside it. Query the result with
 * Testing Library. An intent counts as emitted when it is followed, not when its link is rendered.
 *
 * @example
 * await using cart = await renderScreen(cartModule, cartRoute.to(), { overrides });
 * await userEvent.click(await screen.findByRole('link', { name: 'Tarn Jug' }));
 * expect(cart.intents).toEqual([productSelected({ slug: 'tarn-jug' })]);
 */
export async function renderScreen(
  module: Module,
  subject: Destination | ReactElement,
  options: StartModuleOptions = {},
): Promise<TestModule> {
  const intents: NavigationIntent[] = [];
  const linked: NavigationIntent[] = [];
  const isRoute = 'address' in subject;

  const Subject = (): ReactNode => (
    <ModuleBoundary module={module} failed={Failed}>
      {!isRoute && subject}
    </ModuleBoundary>
  );
  const screens = defineModule({
    name: 'testing-screens',
    imports: [routerModule],
    contributes: [
      screen(componentRoute, async () => ({ default: Subject })),
      screen(intentRoute, async () => ({ default: () => null })),
    ],
  });

  // jsdom has no layout, and complains when it is asked to scroll.
  window.scrollTo = () => {};
  history.replaceState(null, '', (isRoute ? subject : componentRoute.to()).address);
  const modules = [screens, ...(options.modules ?? [])];
  const started = await startWith(module, { ...options, modules }, intents, (event) =>
    intentRoute.to({ id: String(linked.push(event) - 1) }),
  );

  started.app.get(Router).place.subscribe((place) => {
    if (place?.route === intentRoute)
      intents.push(linked[Number(place.address.split('/').at(-1))]!);
  });

  const view = await act(async () =>
    render(
      <AppProvider app={started.app}>
        <RouterView frame={Frame} notFound={() => <p>Not found</p>} failed={Failed} />
      </AppProvider>,
    ),
  );
  const stop = (): Promise<void> => (view.unmount(), started.stop());
  return { ...started, stop, [Symbol.asyncDispose]: stop };
}

function Failed({ error }: { readonly error: unknown }): ReactNode {
  return <pre role="alert">{error instanceof Error ? error.stack : 'The screen failed.'}</pre>;
}

function Frame({ children }: { readonly children: ReactNode }): ReactNode {
  return <main>{children}</main>;
}
