import { contribute, Flags, scoped, singleton, token } from '@mortise/core';
import { act, fireEvent, screen as page } from '@testing-library/react';
import { expect, it, vi } from 'vitest';
import {
  defineRoute,
  detour,
  navigationItem,
  replacing,
  returnOr,
  RouteGuards,
  screen,
} from './index.ts';
import { about, here, home, open, orders, sees, showing, signIn } from './open.fixture.tsx';

const guard = (decide) => contribute(RouteGuards, decide);
const on = (route, decide) => guard((to) => (to.route === route ? decide() : undefined));
const tab = (route, label) => navigationItem({ to: route.to(), label, icon: () => null });

/** A screen whose code arrives when the test says. */
function slow(route) {
  const { promise, resolve } = Promise.withResolvers();
  const Screen = vi.fn(() => route.name);
  const load = vi.fn(() => promise);
  const isAsked = () => expect.poll(() => load).toHaveBeenCalled();
  return {
    screen: screen(route, load),
    Screen,
    load,
    isAsked,
    arrive: () => resolve({ default: Screen }),
  };
}

it('runs guards in order, after sign-in is known and before the screen loads', async () => {
  const log = [];
  const load = async () => (log.push('load'), { default: () => 'orders' });
  const late = guard(async () => {
    await new Promise((resolve) => setTimeout(resolve));
    log.push('first');
  });
  const { status } = open(
    '/orders',
    [screen(orders, load), late, guard(() => void log.push('second'))],
    { status: 'unknown' },
  );
  await sees('Splash');
  expect(log).toEqual([]);
  status.value = 'signed-in';
  await sees('orders');
  expect(log).toEqual(['first', 'second', 'load']);
});

it('stops at the first guard that redirects, and loads nothing of the refused screen', async () => {
  const [target, second] = [slow(orders), vi.fn()];
  open('/orders', [target.screen, on(orders, () => detour(about.to())), on(orders, second)], {
    status: 'signed-in',
  });
  await sees('about');
  expect(here()).toBe('/about?returnTo=%2Forders');
  expect([second.mock.calls, target.load.mock.calls]).toEqual([[], []]);
});

it('lets a guard end a detour', async () => {
  open('/sign-in?returnTo=/about', [on(signIn, () => returnOr(home.to()))]);
  await sees('about');
  expect(here()).toBe('/about');
});

it('protects a public route under a protected parent', async () => {
  const child = defineRoute({ name: 'child', path: '/orders/new', parent: orders, public: true });
  const parent = slow(orders);
  open('/orders/new', [parent.screen, showing(child)]);
  await sees('sign-in');
  expect(parent.load).not.toHaveBeenCalled();
});

it('adds no history when a redirect ends where the user is', async () => {
  const { router } = open('/orders', [showing(orders)]);
  await sees('sign-in');
  const { idx } = history.state;
  router.navigate(orders.to());
  await expect.poll(() => router.isNavigating.value).toBe(false);
  expect(history.state.idx).toBe(idx);
});

it('ends a redirect loop in an error that names it', async () => {
  open('/', [on(home, () => about.to()), on(about, () => home.to())]);
  expect((await sees(/loop/)).textContent).toContain('/ → /about → /');
});

it('shows the error of a guard that throws, and asks it again on retry', async () => {
  open('/', [guard(vi.fn().mockRejectedValueOnce(new Error('Unsure')))]);
  fireEvent.click(await sees('Unsure'));
  expect(await sees('home')).toBeDefined();
});

it('hides a protected screen in the very render of the sign-out, while guards still wait', async () => {
  const gate = Promise.withResolvers();
  const { status } = open('/orders', [showing(orders), on(signIn, () => gate.promise)], {
    status: 'signed-in',
  });
  await sees('orders');
  act(() => void (status.value = 'signed-out'));
  expect(page.queryByText('orders')).toBeNull();
  gate.resolve();
  await sees('sign-in');
});

it('never shows a protected screen that was loading when the user signed out', async () => {
  const target = slow(orders);
  const { router, status } = open('/', [target.screen], { status: 'signed-in' });
  await sees('home');
  router.navigate(orders.to());
  await target.isAsked();
  status.value = 'signed-out';
  target.arrive();
  await sees('sign-in');
  expect(target.Screen).not.toHaveBeenCalled();
});

it("asks the new session's guards when it restarts during a navigation, which still replaces", async () => {
  const Visitor = token('Visitor').of();
  let visitors = 0;
  const target = slow(orders);
  const firstOnly = contribute(
    RouteGuards,
    [Visitor],
    (visitor) =>
      ({ route }) =>
        route === orders && visitor > 1 ? about.to() : undefined,
  );
  const { router, restart } = open('/', [target.screen, firstOnly], {
    status: 'signed-in',
    manifest: { providers: [scoped(Visitor, [], () => ++visitors)] },
  });
  await sees('home');
  router.navigate(replacing(orders.to()));
  await target.isAsked();
  await restart();
  target.arrive();
  await sees('about');
  expect([history.state.idx, target.Screen.mock.calls]).toEqual([0, []]);
});

it('lets the last navigation win', async () => {
  const target = slow(orders);
  const { router } = open('/', [target.screen], { status: 'signed-in' });
  await sees('home');
  router.navigate(orders.to());
  await target.isAsked();
  expect(router.isNavigating.value).toBe(true);
  router.navigate(about.to());
  await sees('about');
  await act(async () => target.arrive());
  expect([here(), router.place.value.route]).toEqual(['/about', about]);
});

it('opens a tab at its root once its last place has been refused', async () => {
  const receipt = defineRoute({ name: 'receipt', path: '/receipt' });
  const refusal = vi.fn();
  open(
    '/receipt',
    [
      showing(orders),
      showing(receipt),
      on(receipt, refusal),
      tab(orders, 'Orders'),
      tab(about, 'About'),
    ],
    { status: 'signed-in' },
  );
  await sees('receipt');
  fireEvent.click(await sees('About'));
  await sees('about');
  expect((await sees('Orders')).pathname).toBe('/receipt');
  refusal.mockReturnValue(home.to());
  fireEvent.click(await sees('Orders'));
  await sees('home');
  expect((await sees('Orders')).pathname).toBe('/orders');
});

const flag = { name: 'labs', defaultValue: false };
const labs = defineRoute({ name: 'labs', path: '/labs', public: true, flag });
const withFlags = (flags) => ({
  manifest: { providers: [singleton(Flags, [], () => flags)], exports: [Flags] },
});

it('waits for flags before it judges a route, and leaves it when its flag goes off', async () => {
  const answer = Promise.withResolvers();
  const flags = new Flags({ source: { load: () => answer.promise }, timeoutMs: 60_000 });
  const { router } = open('/labs', [showing(labs), tab(labs, 'Labs')], withFlags(flags));
  await sees('Splash');
  expect([router.place.value, page.queryByText('Labs')]).toEqual([undefined, null]);
  answer.resolve(() => true);
  await sees('labs');
  await sees('Labs');
  flags.disable(flag);
  await sees('Not found');
  expect(page.queryByText('Labs')).toBeNull();
});

it('does not show a screen whose flag went off while it was loading', async () => {
  const [flags, target] = [new Flags(), slow(labs)];
  flags.enable(flag);
  const { router } = open('/', [target.screen], withFlags(flags));
  await sees('home');
  router.navigate(labs.to());
  await target.isAsked();
  flags.disable(flag);
  target.arrive();
  await sees('Not found');
  expect(target.Screen).not.toHaveBeenCalled();
});
