import { createApp, defineModule, singleton } from '@mortise/core';
import { AppProvider } from '@mortise/react';
import { signal } from '@preact/signals-core';
import { cleanup, render, screen as page } from '@testing-library/react';
import { afterEach, expect, it, onTestFinished, vi } from 'vitest';
import * as z from 'zod/mini';
import { defineRoute, RouteAccess, routerModule, RouterView, screen, useRoute } from './index.ts';

afterEach(cleanup);

const search = z.object({ tab: z.optional(z.enum(['care', 'size'])) });
const product = defineRoute({ name: 'product', path: '/products/:slug', search, public: true });
const signIn = defineRoute({ name: 'sign-in', path: '/sign-in', public: true });
const orders = defineRoute({ name: 'orders', path: '/orders' });
const showing = (Component) => async () => ({ default: Component });
const moduleOf = (name, ...contributes) =>
  defineModule({ name, imports: [routerModule], contributes });

function open(href, screens, overrides = []) {
  history.replaceState(null, '', href);
  vi.spyOn(window, 'scrollTo').mockImplementation(() => {});
  const app = createApp({ modules: [moduleOf('m', ...screens)], overrides });
  onTestFinished(() => app.stop());
  render(
    <AppProvider app={app}>
      <RouterView
        frame={(props) => <main {...props} />}
        notFound={() => 'Not found'}
        failed={() => 'Failed'}
      />
    </AppProvider>,
  );
}

it('carries any text through an address and back to the screen', async () => {
  const Screen = () => Object.values(useRoute(product)).join(' ');
  open(product.to({ slug: 'a/b?c#d%', tab: 'care' }).address, [screen(product, showing(Screen))]);
  expect(await page.findByText('care a/b?c#d%')).toBeDefined();
  expect(() => product.to({ slug: '..' })).toThrow('cannot take ".."');
});

it.each(['/nowhere', '/products/jug?tab=junk'])(
  'shows not-found inside the frame at %s',
  async (href) => {
    open(href, [
      screen(
        product,
        showing(() => 'Product'),
      ),
    ]);
    expect((await page.findByText('Not found')).closest('main')).not.toBeNull();
  },
);

it('sends a guest to sign-in without loading a protected screen', async () => {
  const load = vi.fn(showing(() => 'Orders'));
  const access = singleton(RouteAccess, [], () => ({
    status: signal('signed-out'),
    signIn: signIn.to(),
  }));
  open(
    '/orders',
    [
      screen(orders, load),
      screen(
        signIn,
        showing(() => 'Sign in'),
      ),
    ],
    [access],
  );
  await page.findByText('Sign in');
  expect(load).not.toHaveBeenCalled();
});

it('makes a protected route without the port, and a path claimed twice, wiring faults', () => {
  const twin = defineRoute({ name: 'twin', path: '/Products/:id/', public: true });
  const create =
    (...modules) =>
    () =>
      createApp({ modules });
  expect(create(moduleOf('m', screen(orders, showing())))).toThrow('orders (in m) is protected');
  expect(
    create(moduleOf('a', screen(product, showing())), moduleOf('b', screen(twin, showing()))),
  ).toThrow('duplicate-route: a and b both claim the path');
});
