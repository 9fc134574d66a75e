import {
  AppStorage,
  contribute,
  defineModule,
  scoped,
  singleton,
  StorageAdapter,
  storageModule,
} from '@mortise/core';
import { Http, httpModule } from '@mortise/http';
import { AppProvider, useService, useWatch } from '@mortise/react';
import { Queries, queryModule, SessionOwner, UserStorage, userStorageModule } from '@mortise/state';
import { useQuery } from '@mortise/state/react';
import { act, cleanup, render, screen } from '@testing-library/react';
import { afterEach, expect, test } from 'vitest';
import * as z from 'zod/mini';
import { get, login } from './app.fixture.ts';
import { setUp } from './device.fixture.ts';
import { Auth, AuthHooks, authModule } from './index.ts';

afterEach(cleanup);

// As in docs/auth.md.
const ownerModule = defineModule({
  name: 'owner',
  imports: [authModule, storageModule, userStorageModule],
  providers: [scoped(SessionOwner, [Auth], (auth) => ({ user: auth.user.peek()?.id }))],
  exports: [SessionOwner],
  contributes: [
    contribute(AuthHooks, [UserStorage, AppStorage], (own, storage) => ({
      signedOut: ({ reason }) => reason !== 'expired' && own.wipe(),
      async signedIn({ displacedId }) {
        if (displacedId === undefined) return;
        using theirs = new UserStorage(storage, { user: displacedId });
        await theirs.wipe();
      },
    })),
  ],
});

async function show({ create, disk }) {
  const renders = [];
  function Orders() {
    const http = useService(Http);
    const user = useWatch(useService(Auth).user);
    const { data } = useQuery({
      key: ['orders'],
      fetch: async () => (await http.call(get('/me'))).map(({ owner }) => `orders of ${owner}`),
      persist: z.string(),
    });
    renders.push(`${user?.id ?? 'guest'}: ${data ?? 'nothing'}`);
    return <p>{renders.at(-1)}</p>;
  }
  const tab = create({
    modules: [httpModule, ownerModule, queryModule],
    overrides: [singleton(StorageAdapter, [], disk.connect)],
  });
  render(
    <AppProvider app={tab.app} fallback={null} failed={({ error }) => String(error)}>
      <Orders />
    </AppProvider>,
  );
  await shows('guest: nothing');
  async function enter(name) {
    await act(() => tab.auth.signIn(login(name)));
    await shows(`${name}: orders of ${name}`);
    await expect.poll(disk.dump).toContain(`orders of ${name}`);
  }
  return { ...tab, renders, enter };
}
const shows = (text) => screen.findByText(text, {}, { timeout: 15_000 });

async function expire({ server }, tab) {
  server.endSessions();
  await act(() => tab.whoAmI());
  await shows('guest: nothing');
}

test('nothing of a user who left with a request in flight shows or stays stored', async () => {
  const device = await setUp();
  const { server, disk } = device;
  const tab = await show(device);
  await tab.enter('ada');
  server.holding.add('/me');
  const sent = server.to('/me').length;
  act(() => void tab.session.scope.get(Queries).invalidate(['orders']));
  await expect.poll(() => server.to('/me').length).toBe(sent + 1);

  await act(() => tab.auth.signOut());
  tab.renders.length = 0;
  await act(() => tab.auth.signIn(login('bo')));
  server.release();
  await shows('bo: orders of bo');
  await expect.poll(disk.dump).toContain('orders of bo');
  expect(tab.renders.join()).not.toContain('ada');
  expect(disk.dump()).not.toContain('ada');
});

test('an expired user finds their data again', async () => {
  const device = await setUp();
  const tab = await show(device);
  await tab.enter('ada');
  await expire(device, tab);
  device.server.holding.add('/me');
  await act(() => tab.auth.signIn(login('ada')));
  expect(await shows('ada: orders of ada')).toBeDefined();
});

test("another user's sign-in clears what an expired user left, after a reload too", async () => {
  const device = await setUp();
  const first = await show(device);
  await first.enter('ada');
  await expire(device, first);
  await first.auth.signOut();
  cleanup();
  await first.app.stop();
  expect(device.disk.dump()).toContain('orders of ada');

  const second = await show(device);
  await second.enter('bo');
  expect(second.renders.join()).not.toContain('ada');
  expect(device.disk.dump()).not.toContain('ada');
});
