import { afterEach, expect, test, vi } from 'vitest';
import { get, login } from './app.fixture.ts';
import { setUp } from './device.fixture.ts';
import { startTokenServer } from './token-server.fixture.ts';

afterEach(() => vi.useRealTimers());
const times = (count, make) => Array.from({ length: count }, make);

test('twenty parallel 401s cause one refresh and one replay each', async () => {
  const { server, open } = await setUp();
  const tab = await open({ as: 'ada' });
  server.expireAccess();
  server.holding.add('/refresh');
  const calls = Promise.all(times(20, tab.whoAmI));
  await expect.poll(() => server.to('/me')).toHaveLength(20);
  server.release();
  expect(await calls).toEqual(times(20, () => 'ada'));
  expect(server.to('/me')).toHaveLength(40);
  expect(server.to('/refresh')).toHaveLength(1);
});

test('a late 401 for a replaced token replays without refreshing', async () => {
  const { server, open } = await setUp();
  const tab = await open({ as: 'ada' });
  server.expireAccess();
  server.holding.add('/slow');
  const slow = tab.call(get('/slow'));
  await expect.poll(() => server.to('/slow')).toHaveLength(1);
  await tab.whoAmI();
  server.release();
  expect((await slow).value).toEqual({ owner: 'ada' });
  expect(server.to('/refresh')).toHaveLength(1);
});

test.each([
  ['fresh', undefined, 2],
  ['stale', 0, 1],
])(
  'an endpoint that always answers 401 costs one refresh with a %s token',
  async (_, expiresInMs, sent) => {
    const { server, open } = await setUp();
    Object.assign(server, { expiresInMs, faults: { '/me': 401 } });
    const tab = await open({ as: 'ada' });
    expect(await tab.whoAmI()).toBe(401);
    expect([server.to('/refresh').length, server.to('/me').length]).toEqual([1, sent]);
    expect(tab.auth.status.value).toBe('signed-in');
  },
);

test('a stale token whose refresh fails is tried, and not refreshed a second time', async () => {
  const { server, open } = await setUp();
  Object.assign(server, { expiresInMs: 0, faults: { '/refresh': 500 } });
  const tab = await open({ as: 'ada', http: { retry: { retries: 0 } } });
  expect(await tab.whoAmI()).toBe('ada');
  server.expireAccess();
  expect(await tab.whoAmI()).toBe('network');
  expect(server.to('/refresh')).toHaveLength(2);
});

test('a wrong password costs no refresh, and leaves the user signed in', async () => {
  const { server, open } = await setUp();
  const { auth } = await open({ as: 'ada' });
  expect((await auth.signIn({ name: 'bo', password: 'wrong' })).error.kind).toBe(
    'invalid-credentials',
  );
  expect(server.to('/refresh')).toEqual([]);
  expect(auth.user.value).toEqual({ id: 'ada' });
});

test.each(['drop', 429, 500, 503])('a refresh that meets %s keeps the session', async (fault) => {
  const { server, open } = await setUp();
  const tab = await open({ as: 'ada', http: { retry: { baseDelayMs: 1 } } });
  server.expireAccess();
  server.faults['/refresh'] = fault;
  expect(await tab.whoAmI()).toBe('network');
  expect(server.to('/refresh')).toHaveLength(1);
  server.faults = {};
  expect(await tab.whoAmI()).toBe('ada');
});

test('a refusal ends the session as expired', async () => {
  const { server, open } = await setUp();
  const tab = await open({ as: 'ada' });
  const heard = vi.fn();
  tab.auth.onChange(heard);
  server.endSessions();
  await tab.whoAmI();
  await expect.poll(() => tab.auth.status.value).toBe('signed-out');
  expect(heard.mock.calls).toMatchObject([[{ previous: { id: 'ada' }, reason: 'expired' }]]);
});

test('a refresh that lands after sign-out restores nothing', async () => {
  const { server, disk, open } = await setUp();
  const { auth } = await open({ as: 'ada' });
  server.holding.add('/refresh');
  const refreshing = auth.refresh(auth.accessToken.value);
  await expect.poll(() => server.to('/refresh')).toHaveLength(1);
  const leaving = auth.signOut();
  server.release();
  await Promise.all([refreshing, leaving]);
  expect(auth.status.value).toBe('signed-out');
  expect(disk.dump()).not.toMatch(/Token|ada/);
});

test("one user's waiting requests never go out with the next user's token", async () => {
  const { server, open } = await setUp();
  const tab = await open({ as: 'ada' });
  // As a screen does until it unmounts, so that closing the scope is not what stops the request.
  const release = tab.session.hold(tab.session.scope);
  server.expireAccess();
  server.holding.add('/me');
  const waiting = tab.whoAmI();
  await expect.poll(() => server.to('/me')).toHaveLength(1);
  await tab.auth.signOut();
  await tab.auth.signIn(login('bo'));
  server.release();
  expect(await waiting).toBe(401);
  expect(server.to('/me').map(({ owner }) => owner)).toEqual(['ada']);
  await release();
});

test('the wait for a tab that holds the lock is bounded, and keeps the session', async () => {
  const { server, open } = await setUp();
  const stuck = await open({ as: 'ada' });
  const { auth } = await open({ config: { lockTimeoutMs: 50 } });
  server.holding.add('/refresh');
  void stuck.auth.refresh(stuck.auth.accessToken.value);
  await expect.poll(() => server.to('/refresh')).toHaveLength(1);
  expect((await auth.refresh(auth.accessToken.value)).error.kind).toBe('unavailable');
  expect([auth.status.value, server.reuses]).toEqual(['signed-in', 0]);
  await auth.signOut();
  expect(server.to('/sign-out')).toHaveLength(1);
});

test.each(['2001-01-01', '2101-01-01'])(
  'expiry counts from receipt on a clock at %s',
  async (now) => {
    vi.useFakeTimers({ toFake: ['Date'], now: new Date(now) });
    const { server, open } = await setUp();
    server.expiresInMs = 600_000;
    const tab = await open({ as: 'ada' });
    await tab.whoAmI();
    expect(server.to('/refresh')).toHaveLength(0);
    vi.advanceTimersByTime(590_000);
    expect([await tab.whoAmI(), await tab.whoAmI()]).toEqual(['ada', 'ada']);
    expect([server.to('/refresh').length, server.to('/me').length]).toEqual([1, 3]);
  },
);

test('a refresh token and a user omitted from a refresh reply are kept', async () => {
  const { server, open } = await setUp();
  server.rotates = false;
  const tab = await open({ as: 'ada' });
  const user = tab.auth.user.value;
  for (let round = 0; round < 2; round++) {
    server.expireAccess();
    expect(await tab.whoAmI()).toBe('ada');
  }
  expect(tab.auth.user.value).toBe(user);
});

test('the token goes only to configured origins', async () => {
  const { server, open } = await setUp();
  const other = await startTokenServer();
  const tab = await open({ as: 'ada' });
  other.faults['/me'] = 200;
  server.redirectTo = `${other.baseUrl}/me`;
  await tab.call(get('/moved'));
  const elsewhere = await open({ baseUrl: other.baseUrl, config: { origins: [server.url] } });
  await elsewhere.whoAmI();
  other.close();
  expect(server.to('/moved')[0].owner).toBe('ada');
  expect(other.calls.map(({ authorization }) => authorization)).toEqual([undefined, undefined]);
});

test("an anonymous endpoint and a caller's own header get no token and no refresh", async () => {
  const { server, open } = await setUp();
  const tab = await open({ as: 'ada' });
  await tab.call(get('/me', { anonymous: true }));
  await tab.call(get('/me'), { headers: { Authorization: 'Basic own' } });
  expect(server.calls.slice(1).map(({ authorization }) => authorization)).toEqual([
    undefined,
    'Basic own',
  ]);
});
