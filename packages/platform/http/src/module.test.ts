import { once } from 'node:events';
import { createServer } from 'node:http';
import {
  contribute,
  coreModule,
  createApp,
  createMemorySink,
  Flags,
  flagsModule,
  LogSinks,
  defineModule,
  singleton,
} from '@mortise/core';
import { afterAll, expect, test } from 'vitest';
import * as z from 'zod/mini';
import {
  Connectivity,
  endpoint,
  httpLogging,
  Http,
  HttpConfig,
  HttpInterceptors,
  httpModule,
  PlainHttp,
} from './index.ts';

const server = createServer(({ url, headers }, response) => {
  if (url === '/trail') response.end(JSON.stringify(headers.trail ?? ''));
  else if (url !== '/never') response.setHeader('set-cookie', 'id=hunter2').end('"hunter2"');
});
await once(server.listen(0, '127.0.0.1'), 'listening');
afterAll(() => server.close().closeAllConnections());

const getTrail = endpoint({ method: 'GET', path: '/trail', response: z.string() });
const neverAnswered = endpoint({ method: 'GET', path: '/never' });

async function start(...modules) {
  const baseUrl = `http://127.0.0.1:${server.address().port}`;
  const overrides = [singleton(HttpConfig, [], () => ({ baseUrl }))];
  const app = createApp({ modules: [httpModule, ...modules], overrides });
  await app.start();
  return app;
}

function marking(name) {
  const mark = (request, next) =>
    next({ ...request, headers: { trail: (request.headers.trail ?? '') + name } });
  return defineModule({ name, contributes: [contribute(HttpInterceptors, mark)] });
}

test('Http runs contributed interceptors in module order, and PlainHttp runs none', async () => {
  await using app = await start(marking('a'), marking('b'));
  const scope = await app.openScope();
  expect((await scope.get(Http).call(getTrail)).value).toBe('ab');
  expect((await scope.get(PlainHttp).call(getTrail)).value).toBe('');
});

test('closing a scope ends its calls and no others', async () => {
  await using app = await start();
  const [closing, staying] = [await app.openScope(), await app.openScope()];
  const pending = closing.get(Http).call(neverAnswered);
  await once(server, 'request');
  await closing.close();
  expect((await pending).error.kind).toBe('cancelled');
  expect((await staying.get(Http).call(getTrail)).isOk()).toBe(true);
});

test('the chain names its steps in order, with their modules', async () => {
  await using app = await start(marking('auth'), marking('language'));
  const scope = await app.openScope();
  expect(scope.get(Http).chain.join(' > ')).toBe(
    'http:request-id > auth > language > http:retry > http:logging > http:connectivity',
  );
});

test('both clients obey the Connectivity of the app', async () => {
  await using app = await start();
  const scope = await app.openScope();
  app.get(Connectivity).simulateOffline(true);
  for (const key of [Http, PlainHttp])
    expect((await scope.get(key).call(getTrail)).error.kind).toBe('offline');
});

test('logs requests only while the flag is on, and none of their values', async () => {
  const sink = createMemorySink({ level: 'debug' });
  const logs = defineModule({ name: 'logs', contributes: [contribute(LogSinks, sink)] });
  await using app = await start(coreModule, flagsModule, logs);
  const target = endpoint({ method: 'POST', path: '/:id', query: z.any(), body: z.any() });
  const headers = { authorization: 'hunter2', cookie: 'hunter2', 'x-odd': 'hunter2' };
  const options = {
    params: { id: 'hunter2' },
    query: { code: 'hunter2' },
    body: 'hunter2',
    headers,
  };
  await app.get(PlainHttp).call(target, options);
  expect(sink.entries).toEqual([]);

  app.get(Flags).enable(httpLogging);
  await app.get(PlainHttp).call(target, options);
  const fields = {
    module: 'http',
    method: 'POST',
    path: '/:id',
    status: 200,
    queryNames: ['code'],
    requestId: expect.stringMatching(/^\w{32}$/),
  };
  expect(sink.entries).toMatchObject([{ message: 'HTTP request', fields }]);
  expect(JSON.stringify(sink.entries)).not.toContain('hunter2');
});

test('an app without HttpConfig is refused', () => {
  expect(() => createApp({ modules: [httpModule] })).toThrow(/HttpConfig/);
});
