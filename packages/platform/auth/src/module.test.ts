import { contribute, defineModule, ok, scoped, token } from '@mortise/core';
import { expect, test, vi } from 'vitest';
import { createServerProvider, login } from './app.fixture.ts';
import { setUp } from './device.fixture.ts';
import { Auth, AuthHooks, authModule } from './index.ts';

/** Records each hook, and whose scope it ran in. */
function recorder() {
  const Owner = token('Owner').of();
  const seen = [];
  const module = defineModule({
    name: 'recorder',
    imports: [authModule],
    providers: [scoped(Owner, [Auth], (auth) => ({ id: auth.user.peek()?.id }), { eager: true })],
    contributes: [
      contribute(AuthHooks, { signedIn: () => Promise.reject(new Error('Broken')) }),
      contribute(AuthHooks, [Owner], ({ id }) => ({
        signedIn: ({ user, displacedId }) => seen.push(['in', user.id, id, displacedId]),
        signedOut: ({ previous, reason }) => seen.push(['out', previous.id, id, reason]),
      })),
    ],
  });
  return { seen, modules: [module] };
}

test('status goes from unknown straight to signed in on a reload, with no network', async () => {
  const { server, open, create } = await setUp();
  await open({ as: 'ada' });
  const { app, auth } = create();
  const seen = [];
  auth.status.subscribe((status) => seen.push(status));
  await app.start();
  expect(seen).toEqual(['unknown', 'signed-in']);
  expect(server.calls).toHaveLength(1);
});

test('a corrupt record means signed out, and signing in works', async () => {
  const { disk, open } = await setUp();
  await disk.connect().set('mortise.auth/default', '{"version":1,"value":{"grant":1}}');
  const tab = await open();
  expect(tab.auth.status.value).toBe('signed-out');
  await tab.auth.signIn(login('ada'));
  expect(await tab.whoAmI()).toBe('ada');
});

test('sign-out clears local state before the server answers, and reaches other tabs', async () => {
  const { server, disk, open } = await setUp();
  const [{ auth }, other] = [await open({ as: 'ada' }), await open()];
  const heard = vi.fn();
  other.auth.onChange(heard);
  server.holding.add('/sign-out');
  server.faults['/sign-out'] = 'drop';
  const leaving = auth.signOut();
  expect([auth.status.value, auth.accessToken.value]).toEqual(['signed-out', undefined]);
  await expect
    .poll(() => heard.mock.calls)
    .toMatchObject([[{ reason: 'requested', isRemote: true }]]);
  expect(disk.dump()).not.toMatch(/Token|ada/);
  server.release();
  await leaving;
});

test('sign-out works offline', async () => {
  const { server, open } = await setUp();
  const { auth } = await open({ as: 'ada' });
  server.close();
  await auth.signOut();
  expect((await open()).auth.status.value).toBe('signed-out');
});

test('sign-out cancels a sign-in that is under way, and revokes its grant', async () => {
  const { server, open } = await setUp();
  const { auth } = await open();
  server.holding.add('/sign-in');
  const entering = auth.signIn(login('ada'));
  await expect.poll(() => server.calls).toHaveLength(1);
  const leaving = auth.signOut();
  server.release();
  await leaving;
  expect((await entering).error.kind).toBe('cancelled');
  expect([auth.status.value, server.to('/sign-out').length]).toEqual(['signed-out', 1]);
});

test('listeners run outside any lock, so they may refresh and sign in', async () => {
  const { server, open } = await setUp();
  const { auth } = await open();
  const outcomes = [];
  auth.onChange(async ({ user }) => {
    outcomes.push(await (user ? auth.refresh(auth.accessToken.value) : auth.signIn(login('bo'))));
  });
  await auth.signIn(login('ada'));
  server.endSessions();
  await auth.refresh(auth.accessToken.value);
  await expect.poll(() => outcomes.map((outcome) => outcome.isOk())).toEqual([true, true, true]);
  expect(auth.user.value.id).toBe('bo');
});

test('hooks run in the scope of their user, past one that throws', async () => {
  const { open } = await setUp();
  const { seen, modules } = recorder();
  const { auth, logs } = await open({ as: 'ada', modules });
  await auth.signIn(login('bo'));
  await auth.signOut();
  expect(seen).toEqual([
    ['in', 'ada', 'ada', undefined],
    ['out', 'ada', 'ada', 'replaced'],
    ['in', 'bo', 'bo', 'ada'],
    ['out', 'bo', 'bo', 'requested'],
  ]);
  expect(logs.entries.map(({ message }) => message)).toContain(
    'The signedIn hook of recorder failed',
  );
});

test("the hooks of a user who left before their scope opened do not run in another's", async () => {
  const { open } = await setUp();
  const { seen, modules } = recorder();
  const { auth } = await open({ modules });
  let leaving = Promise.resolve();
  auth.onChange(({ user }) => {
    if (user) leaving = auth.signOut();
  });
  await auth.signIn(login('ada'));
  await leaving;
  expect([auth.status.value, seen]).toEqual(['signed-out', []]);
});

test('a resumed sign-in runs its hooks and names the user that it displaced', async () => {
  const { open } = await setUp();
  await (await open({ as: 'ada' })).app.stop();
  const { seen, modules } = recorder();
  const resume = async () => ok({ user: { id: 'bo' }, accessToken: 'sample' });
  await open({ modules, provider: (http) => ({ ...createServerProvider(http), resume }) });
  await expect.poll(() => seen).toEqual([['in', 'bo', 'bo', 'ada']]);
});

test('an ability that the provider lacks fails as unsupported', async () => {
  const { auth } = await (await setUp()).open();
  expect(auth.can('resendCode')).toBe(false);
  expect((await auth.resendCode({ identifier: 'ada' })).error.kind).toBe('unsupported');
});

test('no token or password reaches a log, even from a provider that throws them', async () => {
  const { server, open } = await setUp();
  const leak = (grant) =>
    Promise.reject(new Error(`Bad ${grant.accessToken} ${grant.refreshToken}`));
  const provider = (http) => ({ ...createServerProvider(http), refresh: leak, signOut: leak });
  const [plain, leaky] = [await open({ as: 'ada' }), await open({ provider })];
  server.expireAccess();
  await plain.whoAmI();
  await expect.poll(() => leaky.auth.accessToken.value).toBe(plain.auth.accessToken.value);
  await leaky.auth.refresh(leaky.auth.accessToken.value);
  await leaky.auth.signOut();
  const logged = JSON.stringify([plain.logs.entries, leaky.logs.entries]);
  expect(logged).toMatch(/threw while refreshing.*threw while signing out/);
  for (const secret of [...server.issued, login('ada').password])
    expect(logged).not.toContain(secret);
});
