import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import {
  contribute,
  createApp,
  createMemorySink,
  defineModule,
  LogSinks,
  singleton,
} from '@mortise/core';
import { launchShop } from '@mortise/test-server';
import { drizzle } from 'drizzle-orm/pg-proxy';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { users } from '../accounts/tables.ts';
import { Tokens } from '../accounts/tokens.ts';
import { Handlers } from '../server/handlers.ts';
import { Router, serverModule, WebDir } from '../server/module.ts';

const DATA_DIR = await mkdtemp(join(tmpdir(), 'shop-logging-'));
afterAll(() => rm(DATA_DIR, { recursive: true }));

test('logs each request at LOG_LEVEL=debug, with its request id and without the id of a cart', async () => {
  const server = launchShop({ DATA_DIR, LOG_LEVEL: 'DEBUG' });
  const url = `${await server.ready}/api/carts/private-id`;
  const echo = async (id) =>
    (await fetch(url, { headers: { 'x-request-id': id } })).headers.get('x-request-id');
  const [kept, replaced] = [await echo('sample-id'), await echo('not an id')];
  const { stdout } = await server.kill();
  expect(stdout).toMatch(/DEBUG Request.*route: '\/api\/carts\/:\w+'.*status: 404/s);
  expect(stdout).not.toContain('private-id');
  expect(kept).toBe('sample-id');
  expect(replaced).toMatch(/^[\w-]{36}$/);
  for (const id of [kept, replaced]) expect(stdout).toContain(`requestId: '${id}'`);
}, 180_000);

test('reports every bad setting in one run', async () => {
  const { code, stderr } = await launchShop({ DATA_DIR, PORT: 'x', LOG_LEVEL: 'loud' }).exited;
  expect(code).toBe(1);
  expect(stderr).toMatch(/^PORT is "x".*\nLOG_LEVEL: Give one of debug, info, warn, error.\n$/);
});

async function requestThatRuns(fail) {
  const sink = createMemorySink({ level: 'error' });
  const contributes = [
    contribute(LogSinks, sink),
    contribute(Handlers, [], () => fail, { method: 'GET', path: '/fail' }),
  ];
  const app = createApp({
    modules: [serverModule, defineModule({ name: 'failing', contributes })],
    overrides: [singleton(WebDir, [], () => DATA_DIR), singleton(Tokens, [], () => ({}))],
  });
  onTestFinished(() => app.stop());
  await app.start();
  return { sink, response: await app.get(Router).request('/api/fail') };
}

test('logs what a handler throws as an error, and keeps it from the client', async () => {
  const { sink, response } = await requestThatRuns(() => Promise.reject(new Error('boom')));
  expect(response.status).toBe(500);
  expect(await response.text()).not.toContain('boom');
  expect(sink.entries).toMatchObject([
    { fields: { route: '/api/fail', error: { message: 'boom' } } },
  ]);
});

test('logs a failed query and its cause, without the values that it carried', async () => {
  const database = drizzle(() => Promise.reject(new Error('The disk is full.')));
  const user = { id: '1', email: 'private@example.com', name: 'Private', passwordHash: 'private' };
  const { sink } = await requestThatRuns(() => database.insert(users).values(user));
  const log = JSON.stringify(sink.entries);
  expect(log).toContain('insert into');
  expect(log).toContain('The disk is full.');
  expect(log).not.toMatch(/private/i);
});
