import { expect, it, vi } from 'vitest';
import * as z from 'zod/mini';
import {
  AppStorage,
  createApp,
  createMemoryAdapter,
  defineStored,
  SecureStorage,
  SecureStorageAdapter,
  secureStorageModule,
  singleton,
  StorageAdapter,
  storageModule,
} from '../index.ts';

const sizes = defineStored({
  key: 'sizes',
  schema: z.array(z.number()),
  version: 3,
  migrations: { 1: (text) => Number(text.trim()), 2: (size) => [size] },
});

async function holding(text) {
  const adapter = createMemoryAdapter();
  if (text !== undefined) await adapter.set('sizes', text);
  const logger = { warn: vi.fn(), error: vi.fn() };
  return { adapter, logger, storage: new AppStorage(adapter, logger) };
}

it('stores a value with its version', async () => {
  const { adapter, storage } = await holding();
  await storage.write(sizes, [1, 2]);
  expect(await adapter.get('sizes')).toBe('{"version":3,"value":[1,2]}');
  expect(await new AppStorage(adapter).read(sizes)).toEqual([1, 2]);
});

it('takes a type guard for a schema, and never mistakes a callable schema for one', async () => {
  const { storage } = await holding('{"version":1,"value":"M"}');
  const read = (schema) => storage.read(defineStored({ key: 'sizes', schema, version: 1 }));
  const callable = Object.assign(() => false, { '~standard': z.string()['~standard'] });
  expect(await read((value) => typeof value === 'string')).toBe('M');
  expect(await read(callable)).toBe('M');
  expect(await read((value) => typeof value === 'number')).toBeUndefined();
});

it('migrates through every later version, and writes nothing by reading', async () => {
  const text = '{"version":1,"value":" 42"}';
  const { adapter, storage } = await holding(text);
  expect(await storage.read(sizes)).toEqual([42]);
  expect(await adapter.get('sizes')).toBe(text);
});

it.each([
  ['{"private', 'not JSON'],
  ['null', 'not JSON'],
  ['["private"]', 'no version'],
  ['{"version":4,"value":"private"}', 'newer version 4'],
  ['{"version":3,"value":"private"}', 'does not fit'],
  ['{"version":1,"value":["private"]}', 'version 1 threw'],
])('sets %s aside instead of overwriting it', async (text, reason) => {
  const { adapter, storage, logger } = await holding(text);
  await adapter.set('sizes/#1', 'set aside earlier');
  expect(await storage.read(sizes)).toBeUndefined();
  expect(logger.warn.mock.calls[0][0]).toContain(reason);
  expect(JSON.stringify(logger.warn.mock.calls)).not.toContain('private');
  await storage.write(sizes, [1]);
  expect(await storage.read(sizes)).toEqual([1]);
  expect([await adapter.get('sizes/#1'), await adapter.get('sizes/#2')]).toEqual([
    'set aside earlier',
    text,
  ]);
});

it('keeps unreadable data in place when there is no room to set it aside', async () => {
  const { adapter, storage } = await holding('junk');
  vi.spyOn(adapter, 'set').mockRejectedValueOnce(new Error('full'));
  expect((await storage.write(sizes, [1])).error.kind).toBe('unavailable');
  expect([await adapter.get('sizes'), await storage.read(sizes)]).toEqual(['junk', [1]]);
});

it.each([[['text']], [[NaN]], [[1n]]])('refuses %s, which would not read back', async (value) => {
  const { storage } = await holding('{"version":3,"value":[7]}');
  expect((await storage.write(sizes, value)).error.kind).toBe('invalid');
  expect(await storage.read(sizes)).toEqual([7]);
});

it('keeps partitions apart, and removes one or all', async () => {
  const { adapter, storage } = await holding();
  await adapter.set('sizes-other', 'unrelated');
  await storage.write(sizes.for('a'), [1]);
  await storage.write(sizes.for('a/b'), [2]);
  await storage.remove(sizes.for('a'));
  expect([await storage.read(sizes.for('a')), await storage.read(sizes.for('a/b'))]).toEqual([
    undefined,
    [2],
  ]);
  await storage.remove(sizes);
  expect(await adapter.keys()).toEqual(['sizes-other']);
});

it('applies calls in order, so a slow write cannot undo a later removal', async () => {
  const { adapter, storage } = await holding();
  const { set } = adapter;
  adapter.set = (...args) => new Promise(setImmediate).then(() => set(...args));
  await Promise.all([storage.write(sizes, [1]), storage.remove(sizes)]);
  expect(await adapter.keys()).toEqual([]);
});

it("writes nothing back when it hears of another tab's change", async () => {
  const { adapter, storage } = await holding('{"version":2,"value":5}');
  const set = vi.spyOn(adapter, 'set');
  adapter.watch = (listener) => listener('sizes');
  expect(await new Promise((heard) => storage.watch(sizes, heard))).toEqual([5]);
  expect(set).not.toHaveBeenCalled();
});

it('refuses a declaration that would strand stored data', () => {
  const define = (options) => () => defineStored({ ...sizes, ...options });
  expect(define({ version: 4 })).toThrow('no migration from version 3');
  expect(define({ version: 0 })).toThrow('count from 1');
  expect(define({ key: 'a/b' })).toThrow('cannot be a storage key');
});

it('keeps secure values apart, and finishes its writes when the app stops', async () => {
  const [plain, secure] = [createMemoryAdapter(), createMemoryAdapter()];
  const app = createApp({
    modules: [storageModule, secureStorageModule],
    overrides: [
      singleton(StorageAdapter, [], () => plain),
      singleton(SecureStorageAdapter, [], () => secure),
    ],
  });
  void app.get(SecureStorage).write(sizes, [1]);
  expect(await app.get(AppStorage).read(sizes)).toBeUndefined();
  await app.stop();
  expect([await plain.keys(), await secure.keys()]).toEqual([[], ['sizes']]);
});

it('hides partitions whose removal the adapter refused, until each is written again', async () => {
  const { adapter, storage } = await holding();
  await storage.write(sizes.for('a'), [1]);
  await storage.write(sizes.for('b'), [2]);
  adapter.remove = () => Promise.reject(new Error('locked'));

  expect((await storage.remove(sizes)).error.kind).toBe('unavailable');
  expect(await storage.read(sizes.for('a'))).toBeUndefined();
  await storage.write(sizes.for('a'), [3]);
  expect(await storage.read(sizes.for('a'))).toEqual([3]);
  expect(await storage.read(sizes.for('b'))).toBeUndefined();
});

it('logs a watcher that throws', async () => {
  const { adapter, storage, logger } = await holding();
  let report;
  adapter.watch = (listener) => ((report = listener), () => {});
  const error = new Error('broken');
  storage.watch(sizes, () => {
    throw error;
  });
  report('sizes');
  await expect.poll(() => logger.error.mock.calls[0]?.[1]).toEqual({ key: 'sizes', error });
});
