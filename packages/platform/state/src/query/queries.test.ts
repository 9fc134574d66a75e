import {
  AppStorage,
  createApp,
  createMemoryAdapter,
  err,
  ok,
  scoped,
  singleton,
  StorageAdapter,
} from '@mortise/core';
import { onlineManager } from '@tanstack/query-core';
import { expect, it, onTestFinished } from 'vitest';
import * as z from 'zod/mini';
import { Queries, queryModule, SessionOwner, UserStorage } from '../index.ts';
import { drained, manual, observed, record } from '../state.fixture.ts';
import { QueryCache } from './query-cache.ts';

const down = { kind: 'network', message: 'Down.' };

async function visit({ disk = createMemoryAdapter(), owner = { user: 'ada' }, ...rest } = {}) {
  const overrides = [
    singleton(StorageAdapter, [], () => disk),
    scoped(SessionOwner, [], () => owner),
  ];
  const scope = await createApp({ modules: [queryModule], overrides }).openScope();
  onTestFinished(() => scope.close());
  const fetch = manual();
  const options = { key: ['greeting'], fetch, persist: z.string(), ...rest };
  const queries = scope.get(Queries);
  const query = queries.watch(options);
  const answer = (index, result) => (fetch.calls[index].resolve(result), drained());
  return { disk, scope, queries, options, query, answer, calls: fetch.calls };
}

async function diskWithGreeting(options) {
  const { disk, query, answer, scope } = await visit(options);
  record(query);
  await answer(0, ok('stored'));
  await scope.close();
  return disk;
}

it('fetches once for its subscribers, and not for a peek', async () => {
  const { query, calls, queries, options, answer } = await visit();
  expect(query.peek()).toBe(query.peek());
  expect(calls).toEqual([]);
  const seen = [query, queries.watch(options)].map(record);
  await answer(0, ok('hello'));
  expect([calls.length, seen[0].at(-1).data, seen[1].at(-1).data]).toEqual([1, 'hello', 'hello']);
});

it('keeps the previous data during a refresh, says so, and ignores a superseded answer', async () => {
  const { query, answer, calls } = await visit();
  record(query);
  await answer(0, ok('first'));
  query.peek().refetch();
  query.peek().refetch();
  expect(query.peek()).toMatchObject({ data: 'first', isFetching: true });
  await answer(2, ok('third'));
  await answer(1, ok('second'));
  expect(query.peek()).toMatchObject({ data: 'third', isFetching: false });
  expect(calls[1].signal.aborted).toBe(true);
});

it('gives a failure back as it was, and does not retry', async () => {
  const { query, answer, queries, options } = await visit();
  record(query);
  const fetched = queries.fetch(options);
  await answer(0, err(down));
  expect(query.peek().error).toBe(down);
  expect((await fetched).error).toBe(down);
  expect(query.peek()).toMatchObject({ isFetching: false, isPaused: false });
});

it('shows stored data first, and then fresh', async () => {
  const { query, answer } = await visit({ disk: await diskWithGreeting() });
  record(query);
  await drained();
  expect(query.peek()).toMatchObject({ data: 'stored', isFetching: true });
  await answer(0, ok('fresh'));
  expect(query.peek()).toMatchObject({ data: 'fresh', isFetching: false });
});

it('shows stored data offline with no flash of failure, and refreshes on reconnecting', async () => {
  const { query, answer } = await visit({ disk: await diskWithGreeting() });
  onlineManager.setOnline(false);
  const seen = record(query);
  await answer(0, err(down));
  expect(query.peek()).toMatchObject({ data: 'stored', error: down, isPaused: true });
  expect(seen.filter(({ data, error }) => error && !data)).toEqual([]);
  onlineManager.setOnline(true);
  await drained();
  await answer(1, ok('fresh'));
  expect(query.peek()).toMatchObject({ data: 'fresh', error: undefined, isPaused: false });
});

it.each([
  ['another user', { owner: { user: 'bob' } }],
  ['another mode', { owner: { user: 'ada', mode: 'demo' } }],
  ['a schema that it no longer fits', { persist: z.int() }],
])('shows no stored data to %s', async (_, change) => {
  const { query, answer } = await visit({ disk: await diskWithGreeting(), ...change });
  record(query);
  await answer(0, err(down));
  expect(query.peek()).toMatchObject({ data: undefined, error: down });
});

it('stores nothing of a query with no schema', async () => {
  const disk = await diskWithGreeting({ persist: undefined, owner: { user: undefined } });
  expect(await disk.keys()).toEqual([]);
});

it('stores no answer that arrives after a wipe', async () => {
  const { query, answer, scope, disk } = await visit({ disk: await diskWithGreeting() });
  record(query);
  await scope.get(UserStorage).wipe();
  await answer(0, ok('late'));
  expect(await disk.keys()).toEqual([]);
});

it('drops the oldest stored answers to make room, and skips one that is too large', async () => {
  const { queries, options, scope, disk } = await visit();
  const sizes = [200_000, 200_000, 200_000, 600_000];
  sizes.forEach((size, i) => queries.set({ ...options, key: [i] }, 'x'.repeat(size)));
  await scope.close();
  const later = await visit({ disk, fetch: async () => err(down) });
  const seen = sizes.map((_, i) => record(later.queries.watch({ ...later.options, key: [i] })));
  await drained();
  expect(seen.map((each) => !!each.at(-1).data)).toEqual([false, true, true, false]);
});

it('asks again when invalidated, even during the first load', async () => {
  const { query, queries, answer } = await visit();
  record(query);
  void queries.invalidate(['greeting']);
  await answer(0, ok('early'));
  await answer(1, ok('current'));
  expect(query.peek().data).toBe('current');
});

it('prefers data that was set to an answer under way, and uses it while fresh', async () => {
  const { query, queries, options, answer, calls } = await visit({ freshForMs: Infinity });
  record(query);
  queries.set(options, 'set');
  await answer(0, ok('old'));
  expect([(await queries.fetch(options)).value, calls.length]).toEqual(['set', 1]);
});

it('aborts when its session closes, and not when a screen leaves a shared request', async () => {
  const { query, queries, options, scope, calls } = await visit();
  const fetched = queries.fetch(options);
  query.subscribe(() => {})();
  expect(calls[0].signal.aborted).toBe(false);
  await scope.close();
  expect([(await fetched).error.kind, calls[0].signal.aborted]).toEqual(['cancelled', true]);
});

it('turns a throw into an unexpected failure, and reports it', async () => {
  const { observer, logs } = observed();
  const queries = new QueryCache(new UserStorage(new AppStorage(createMemoryAdapter())), observer);
  onTestFinished(() => queries[Symbol.asyncDispose]());
  const cause = new Error('bug');
  const result = await queries.fetch({ key: ['a'], fetch: () => Promise.reject(cause) });
  expect(result.error).toMatchObject({ kind: 'unexpected', cause });
  expect(logs).toMatchObject([{ level: 'error', error: cause }]);
});
