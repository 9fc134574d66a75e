import { contribute, disabled, intent, mapIntents, scoped } from '@mortise/core';
import { useService } from '@mortise/react';
import { fireEvent } from '@testing-library/react';
import { expect, it, vi } from 'vitest';
import * as z from 'zod/mini';
import {
  backOr,
  defineRoute,
  detour,
  replacing,
  returnOr,
  RouteObservers,
  useOptionalRoute,
  useOutlet,
  useRoute,
} from './index.ts';
import { about, here, home, open, sees, showing, signIn } from './open.fixture.tsx';

const search = z.object({
  tab: z.optional(z.enum(['care', 'size'])),
  tags: z.optional(z.array(z.string())),
});
const product = defineRoute({ name: 'product', path: '/products/:slug', search, public: true });
const notes = defineRoute({ name: 'notes', path: '/notes', public: true });
const params = z.object({ id: z.coerce.number() });
const note = defineRoute({ name: 'note', path: '/notes/:id', params, parent: notes, public: true });
const Product = () => JSON.stringify(useRoute(product));
const Notes = () => (
  <>
    <p>Open: {JSON.stringify(useOptionalRoute(note)?.id ?? null)}</p>
    {useOutlet()}
  </>
);
const screens = [showing(product, Product), showing(notes, Notes), showing(note)];

it.each([
  { tab: 'care', slug: 'a/b?c#d%' },
  { slug: '%2F ü+' },
  { tags: ['a&b', 'c'], slug: 'jug' },
  { tab: 'size', tags: ['one'], slug: 'jug' },
])('carries %j through an address and back to the screen', async (values) => {
  open(product.to(values).address, screens);
  expect(await sees(JSON.stringify(values))).toBeDefined();
});

it.each([
  '/nowhere',
  '/products/jug?tab=junk',
  '/products/jug?tab=care&tab=size',
  '/products/%E0',
  '/notes/one',
])('shows not-found inside the frame at %s', async (href) => {
  open(href, screens);
  expect((await sees('Not found')).closest('main')).not.toBeNull();
  expect(here()).toBe(href);
});

it('gives a screen the numbers, booleans and dates that its schemas ask for', async () => {
  const order = defineRoute({
    name: 'order',
    path: '/order/:id',
    params: z.object({ id: z.number() }),
    search: z.object({ isGift: z.boolean(), since: z.date() }),
    public: true,
  });
  const values = { isGift: false, since: new Date(1_700_000_000_123), id: 7 };
  open(order.to(values).address, [showing(order, () => JSON.stringify(useRoute(order)))]);
  expect(await sees(JSON.stringify(values))).toBeDefined();
});

it('keeps a parent mounted while its child changes', async () => {
  const { router } = open('/notes', screens);
  const parent = await sees('Open: null');
  router.navigate(note.to({ id: 7 }));
  expect(await sees('Open: 7')).toBe(parent);
  await sees('note');
});

it('pushes, replaces and goes back, or to a fallback when there is no way back', async () => {
  const { router } = open('/about');
  await sees('about');
  const { length } = history;
  router.navigate(backOr(home.to()));
  await sees('home');
  router.navigate(about.to());
  await sees('about');
  router.navigate(replacing(signIn.to()));
  await sees('sign-in');
  expect(history.length).toBe(length + 1);
  router.navigate(backOr(about.to()));
  await sees('home');
});

it('comes back from a detour to the same query and fragment', async () => {
  const { router } = open('/about?a=%26#b');
  await sees('about');
  router.navigate(detour(signIn.to()));
  await sees('sign-in');
  router.navigate(returnOr(home.to()));
  await sees('about');
  expect(here()).toBe('/about?a=%26#b');
});

it('follows an intent, emitted or as a link, unless it is disabled', async () => {
  const [chosen, off] = [intent('chosen').of(), intent('off').of()];
  const navigation = mapIntents([], { chosen: (slug) => product.to({ slug }), off: disabled });
  const { router } = open('/', screens, { manifest: { intents: [chosen, off] }, navigation });
  await sees('home');
  expect([router.link(chosen('jug')).href, router.link(off())]).toEqual([
    '/products/jug',
    undefined,
  ]);
  router.emit(chosen('jug'));
  router.emit(off());
  await sees('{"slug":"jug"}');
});

it('tells observers of each arrival once, even after one has thrown', async () => {
  const heard = [];
  const { router, restart } = open('/', [
    contribute(RouteObservers, () => {
      throw new Error('A sample failure');
    }),
    contribute(RouteObservers, (to, from) => heard.push([from?.address, to.route?.name])),
  ]);
  await sees('home');
  await restart();
  router.navigate(about.to());
  await sees('about');
  expect(heard).toEqual([
    [undefined, 'home'],
    ['/', 'about'],
  ]);
});

it('gives each visit the services that its route owns, and disposes them when it ends', async () => {
  const drafts = [];
  class Draft {
    number = drafts.push(this);
    [Symbol.dispose] = vi.fn();
  }
  const Screen = () => `Draft ${useService(Draft).number} ${useRoute(product).tab ?? 'plain'}`;
  const { router } = open('/products/a', [showing(product, Screen, { owns: [Draft] })], {
    manifest: { providers: [scoped(Draft)] },
  });
  const disposals = () => drafts.map((draft) => draft[Symbol.dispose].mock.calls.length);
  await sees('Draft 1 plain');
  router.navigate(product.to({ slug: 'a', tab: 'care' }));
  await sees('Draft 1 care');
  router.navigate(product.to({ slug: 'b' }));
  await sees('Draft 2 plain');
  await expect.poll(disposals).toEqual([1, 0]);
  router.navigate(home.to());
  await expect.poll(disposals).toEqual([1, 1]);
});

it('offers a retry, inside the frame, for a screen that throws', async () => {
  const Screen = vi.fn(() => {
    throw new Error('Broken');
  });
  open('/notes', [showing(notes, Screen)]);
  const retry = await sees('Broken');
  expect(retry.closest('main')).not.toBeNull();
  Screen.mockReturnValue('Mended');
  fireEvent.click(retry);
  await sees('Mended');
});
