import { once } from 'node:events';
import { createServer } from 'node:http';
import { contribute, createApp, defineModule, singleton } from '@mortise/core';
import { afterAll, expect, test } from 'vitest';
import * as z from 'zod/mini';
import { endpoint, Http, HttpConfig, HttpInterceptors, httpModule, PlainHttp } from './index.ts';

const server = createServer(({ url, headers }, response) => {
  if (url === '/trail') response.end(JSON.stringify(headers.trail ?? ''));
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

test('an app without HttpConfig is refused', () => {
  expect(() => createApp({ modules: [httpModule] })).toThrow(/HttpConfig/);
});
