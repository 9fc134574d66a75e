import {
  contribute,
  createApp,
  createMemorySink,
  defineModule,
  LogSinks,
  SecureStorageAdapter,
  Session,
  singleton,
} from '@mortise/core';
import { endpoint, Http, HttpConfig, httpModule, PlainHttp } from '@mortise/http';
import * as z from 'zod/mini';
import { Auth, AuthConfig, authFailure, authModule, AuthProvider } from './index.ts';

export const login = (name) => ({ name, password: 'sample-hunter2' });
export const get = (path, more = {}) =>
  endpoint({ method: 'GET', path, response: z.any(), ...more });

export function createServerProvider(http) {
  async function post(path, body, meaningOf401) {
    const target = endpoint({ method: 'POST', path, body: z.any(), response: z.any() });
    return (await http.call(target, { body })).mapErr(({ status }) =>
      authFailure(status === 401 ? meaningOf401 : 'unavailable'),
    );
  }
  return {
    signIn: (credentials) => post('/sign-in', credentials, 'invalid-credentials'),
    refresh: ({ refreshToken }) => post('/refresh', { refreshToken }, 'refused'),
    signOut: ({ refreshToken }) => post('/sign-out', { refreshToken }, 'refused'),
  };
}

/** The real modules over the token server, as one tab of an app has them. */
export function createTab({
  baseUrl,
  adapter,
  config,
  modules = [],
  overrides = [],
  provider = createServerProvider,
  http,
}) {
  const sink = createMemorySink({ level: 'debug' });
  const logs = defineModule({ name: 'logs', contributes: [contribute(LogSinks, sink)] });
  const app = createApp({
    modules: [logs, httpModule, authModule, ...modules],
    overrides: [
      singleton(HttpConfig, [], () => ({ baseUrl, ...http })),
      singleton(AuthProvider, [PlainHttp], provider),
      singleton(SecureStorageAdapter, [], () => adapter),
      // The default limit is one that an overloaded machine could reach.
      singleton(AuthConfig, [], () => ({ lockTimeoutMs: 50_000, ...config })),
      ...overrides,
    ],
  });
  const session = app.get(Session);
  const call = (target = get('/me'), options = {}) => session.scope.get(Http).call(target, options);
  return {
    app,
    session,
    call,
    auth: app.get(Auth),
    logs: sink,
    /** Whom the server takes the caller for, or how the call failed. */
    whoAmI: async () =>
      (await call()).match(
        ({ owner }) => owner,
        ({ kind, status }) => status ?? kind,
      ),
  };
}
