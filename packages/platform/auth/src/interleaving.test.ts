import { Http } from '@mortise/http';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { get, login } from './app.fixture.ts';
import { setUp } from './device.fixture.ts';
import { authModule } from './index.ts';
import { ScopeTokens } from './scope-tokens.ts';

const actions = [
  'request',
  'request',
  'request',
  'oldRequest',
  'expire',
  'expire',
  'refresh',
  'signOut',
  'signIn',
  'answer',
  'answer',
  'answer',
  'answer',
];
const step = fc.record({
  action: fc.constantFrom(...actions),
  tab: fc.nat(1),
  pick: fc.nat(11),
  pauses: fc.boolean(),
});

test("no interleaving sends another user's token or spends a refresh token twice", async () => {
  const reached = { refreshes: 0, refusals: 0, owners: new Set() };
  const property = fc.asyncProperty(
    fc.array(step, { minLength: 25, maxLength: 50 }),
    async (steps) => {
      const { server, open, close } = await setUp();
      const tabs = [await open({ as: 'ada' }), await open()];
      // Every scope stays open, so that nothing is safe merely because its client has closed.
      const scopes = [];
      for (const { session } of tabs) {
        session.current.subscribe((scope) => void (scopes.push(scope), session.hold(scope)));
      }
      const send = (scope) => {
        const sender = scope.within(authModule).get(ScopeTokens).userId ?? 'guest';
        return scope.get(Http).call(get('/me'), { headers: { 'x-sender': sender } });
      };
      for (const path of ['/me', '/refresh', '/sign-in', '/sign-out']) server.holding.add(path);

      const pending = [];
      for (const { action, tab, pick, pauses } of steps) {
        const { auth, session } = tabs[tab];
        const act = {
          request: () => send(session.scope),
          oldRequest: () => send(scopes[pick % scopes.length]),
          expire: () => server.expireAccess(),
          refresh: () => auth.refresh(auth.accessToken.value ?? ''),
          signOut: () => auth.signOut(),
          signIn: () => auth.signIn(login(['ada', 'bo', 'cy'][pick % 3])),
          answer: () => server.releaseOne(pick),
        };
        pending.push(act[action]());
        // A round trip lets what is under way reach the server.
        if (pauses) await (await fetch(`${server.baseUrl}/ping`)).text();
      }
      server.release();
      await Promise.all(pending);

      const signed = server.to('/me').filter(({ owner }) => owner);
      expect(signed.filter(({ owner, sender }) => owner !== sender)).toEqual([]);
      expect(server.reuses).toBe(0);
      await expect.poll(() => new Set(tabs.map(({ auth }) => auth.accessToken.value)).size).toBe(1);
      reached.refreshes += server.to('/refresh').length;
      reached.refusals += signed.filter(({ status }) => status === 401).length;
      for (const { owner } of signed) reached.owners.add(owner);
      await close();
    },
  );
  await fc.assert(property, { seed: 4, numRuns: 40 });
  expect(reached.owners.size).toBeGreaterThan(1);
  expect(Math.min(reached.refreshes, reached.refusals)).toBeGreaterThan(10);
});
