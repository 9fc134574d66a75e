import { describe, expect, it } from 'vitest';
import { startApp, until } from './app.fixture.ts';
import { Graphql } from './index.ts';
import { loose, startServer, ticks, watch } from './server.fixture.ts';

async function expectTick(server, seen, tick) {
  await until(() => server.listening).toBe(1);
  server.tick(tick);
  await until(() => seen.at(-1)).toEqual({ tick });
}

describe('a subscription', () => {
  it('shares one socket, which closes with the last subscription', async () => {
    const { graphql, server } = await startApp();
    const stop = new AbortController();
    const first = watch(graphql, ticks, { signal: stop.signal });
    const second = graphql.subscribe(ticks)[Symbol.asyncIterator]();
    const waiting = second.next();
    await until(() => server.listening).toBe(2);
    await second.return();
    expect((await waiting).done).toBe(true);
    await expectTick(server, first.seen, 1);
    stop.abort();
    await first.ended;
    await until(() => server.sockets.clients.size).toBe(0);
    expect(server.connects).toEqual(['t0']);
  });

  it('ends when the server completes or rejects it, and another can follow', async () => {
    const { graphql } = await startApp();
    const once = watch(graphql, loose('subscription { once }'));
    await once.ended;
    const wrong = watch(graphql, loose('subscription { nothing }'));
    await wrong.ended;
    expect([once.seen, wrong.seen]).toMatchObject([[{ once: 1 }], [{ kind: 'graphql' }]]);
  });

  it.each([1000, 1001, 1011, 4500])(
    'reports the gap after close code %i, and reads the token anew',
    async (code) => {
      const { graphql, server, auth } = await startApp();
      const { seen } = watch(graphql);
      await expectTick(server, seen, 1);
      await auth.refresh('t0');
      server.closeSockets(code);
      await until(() => seen).toContain('resumed');
      await until(() => (server.tick(2), seen.at(-1))).toEqual({ tick: 2 });
      expect(seen.slice(0, 3)).toEqual([{ tick: 1 }, 'interrupted', 'resumed']);
      expect(server.connects).toEqual(['t0', 't1']);
    },
  );

  it('tells of the first connection, and of each later one', async () => {
    const { graphql, server } = await startApp();
    let connections = 0;
    watch(graphql, ticks, { onConnected: () => connections++ });
    await until(() => connections).toBe(1);
    server.closeSockets(1012);
    await until(() => connections).toBe(2);
  });

  it('survives twelve failed reconnects, and backs off', async () => {
    const waits = [];
    const { graphql, server } = await startApp({ reconnectDelayMs: (n) => (waits.push(n), 1) });
    server.onUpgrade = (socket, proceed) => (server.upgrades > 12 ? proceed() : socket.destroy());
    const { seen } = watch(graphql);
    await expectTick(server, seen, 1);
    expect(seen).toEqual(['interrupted', 'resumed', { tick: 1 }]);
    expect(waits).toEqual([...Array(12).keys()]);
  });

  it('notices a server that goes silent, before or after the handshake', async () => {
    const { graphql, server } = await startApp({ pingIntervalMs: 250 });
    server.onUpgrade = (_, proceed) => server.upgrades > 1 && proceed();
    const { seen } = watch(graphql);
    await until(() => server.listening).toBeGreaterThan(0);
    const before = server.connects.length;
    for (const socket of server.sockets.clients) socket.pause();
    await until(() => server.connects.length).toBeGreaterThan(before);
    await until(() => (server.tick(1), seen.at(-1))).toEqual({ tick: 1 });
  });

  it('ends with a failure at a protocol error', async () => {
    const { graphql, server } = await startApp();
    server.onConnect = (_, socket) => socket.close(4400);
    const { seen, ended } = watch(graphql);
    await ended;
    expect(seen).toMatchObject([{ kind: 'closed', code: 4400 }]);
  });

  it('ends at sign-out, and the next session connects as a guest', async () => {
    const { graphql, server, auth, session } = await startApp();
    const { seen, ended } = watch(graphql);
    await expectTick(server, seen, 1);
    await auth.signOut();
    await ended;
    await until(() => server.sockets.clients.size).toBe(0);
    await watch(graphql).ended;
    watch(session.scope.get(Graphql));
    await until(() => server.connects).toEqual(['t0', undefined]);
    expect(seen).toEqual([{ tick: 1 }]);
  });

  it('ends at sign-out while it waits to reconnect', async () => {
    const { graphql, server, auth } = await startApp({ reconnectDelayMs: () => 3_600_000 });
    server.onUpgrade = (socket) => socket.destroy();
    const { seen, ended } = watch(graphql);
    await until(() => seen).toEqual(['interrupted']);
    await auth.signOut();
    await ended;
    expect(server.upgrades).toBe(1);
  });

  it('sends no token to an origin that is not configured', async () => {
    const other = await startServer();
    const { graphql } = await startApp({ socketUrl: other.url });
    watch(graphql);
    await until(() => other.connects).toEqual([undefined]);
  });

  it('says what is wrong with a socket URL', async () => {
    const { graphql } = await startApp({ socketUrl: '/graphql' });
    expect(() => graphql.subscribe(ticks)).toThrow('only in a browser');
  });
});

describe('a token that the socket refuses', () => {
  it.each([
    [
      '4401',
      (server) => (server.onConnect = (token, socket) => token === 't1' || socket.close(4401)),
    ],
    ['4403', (server) => (server.onConnect = (token) => token === 't1')],
    ['an error', (server) => (server.accepts = (token) => token === 't1')],
  ])('is renewed after %s', async (_, misbehave) => {
    const { graphql, server, identity } = await startApp();
    misbehave(server);
    await expectTick(server, watch(graphql).seen, 1);
    expect([server.connects, identity.refreshes]).toEqual([['t0', 't1'], 1]);
  });

  it.each([
    ['at once', (server) => (server.onConnect = (_, socket) => socket.close(4401)), 'closed'],
    [
      'after accepting',
      (server) => (server.onConnect = (_, socket) => void setImmediate(() => socket.close(4401))),
      'closed',
    ],
    ['with an error', (server) => (server.accepts = () => false), 'graphql'],
  ])('is renewed only once if the server always refuses %s', async (_, misbehave, kind) => {
    const { graphql, server, identity } = await startApp();
    misbehave(server);
    const { seen, ended } = watch(graphql);
    await ended;
    expect(seen.at(-1)).toMatchObject({ kind, message: 'Sign in to continue.' });
    expect([server.connects, identity.refreshes]).toEqual([['t0', 't1'], 1]);
  });

  it('is renewed again when its successor expires on a connection that has lasted', async () => {
    const { graphql, server, identity } = await startApp({ pingIntervalMs: 250 });
    server.onConnect = (token, socket) => {
      let pings = 0;
      // The second ping proves that the first pong has arrived.
      socket.on('message', (text) => {
        if (String(text).includes('"ping"') && ++pings === 2 && token !== 't2') socket.close(4401);
      });
    };
    watch(graphql);
    await until(() => server.connects.at(-1)).toBe('t2');
    expect(identity.refreshes).toBe(2);
  });

  it('outlasts an identity service that is down', async () => {
    const { graphql, server, identity } = await startApp();
    identity.failures.push('unavailable', 'unavailable');
    server.onConnect = (token) => token === 't1';
    await expectTick(server, watch(graphql).seen, 1);
    expect(server.connects).toEqual(['t0', 't0', 't0', 't1']);
  });

  it('ends the subscription if the session is over', async () => {
    const { graphql, server, identity, auth } = await startApp();
    identity.failures.push('refused');
    server.onConnect = () => false;
    await watch(graphql).ended;
    expect([auth.status.value, server.connects]).toEqual(['signed-out', ['t0']]);
  });
});
