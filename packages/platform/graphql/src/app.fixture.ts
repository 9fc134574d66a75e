import { Auth, authFailure, authModule, AuthProvider } from '@mortise/auth';
import {
  createApp,
  createMemoryAdapter,
  err,
  ok,
  SecureStorageAdapter,
  Session,
  singleton,
} from '@mortise/core';
import { HttpConfig, httpModule } from '@mortise/http';
import { expect, onTestFinished } from 'vitest';
import { Graphql, GraphqlConfig, graphqlModule } from './index.ts';
import { startServer } from './server.fixture.ts';

export const until = (read) => expect.poll(read, { timeout: 20_000, interval: 5 });

/** An app with the real `authModule`, signed in as a sample user whose tokens are t0, t1 and so on. */
export async function startApp(config = {}, modules = []) {
  const server = await startServer();
  const identity = { refreshes: 0, failures: [] };
  const provider = {
    signIn: async () => ok({ user: { id: 'sample' }, accessToken: 't0' }),
    async refresh() {
      const failure = identity.failures.shift();
      return failure ? err(authFailure(failure)) : ok({ accessToken: `t${++identity.refreshes}` });
    },
    signOut: async () => ok(),
  };
  const app = createApp({
    modules: [httpModule, authModule, graphqlModule, ...modules],
    overrides: [
      singleton(HttpConfig, [], () => ({ baseUrl: server.url })),
      singleton(GraphqlConfig, [], () => ({ reconnectDelayMs: () => 1, ...config })),
      singleton(AuthProvider, [], () => provider),
      singleton(SecureStorageAdapter, [], createMemoryAdapter),
    ],
  });
  await app.start();
  onTestFinished(() => app.stop());
  const auth = app.get(Auth);
  await auth.signIn();
  const session = app.get(Session);
  return { server, identity, auth, session, graphql: session.scope.get(Graphql) };
}
