import { expect, it, vi } from 'vitest';
import {
  contribute,
  createApp,
  createLogger,
  createMemorySink,
  DeclaredFlags,
  defineFlag,
  defineModule,
  Flags,
  flagsModule,
  FlagSource,
  singleton,
} from '../index.ts';

const beta = defineFlag('beta', false);
const size = defineFlag('size', 20);
const declaring = (name, flag) =>
  defineModule({ name, contributes: [contribute(DeclaredFlags, flag)] });

function manualSource() {
  const answers = [];
  return { answers, load: () => answers[answers.push(Promise.withResolvers()) - 1].promise };
}

it('enables, disables, sets and resets, and tells only the watchers of what changed', () => {
  const flags = new Flags();
  const seen = [];
  flags.watch(beta).subscribe((value) => seen.push(value));
  flags.enable(beta);
  flags.set(size, 0);
  flags.disable(beta);
  flags.enable(beta);
  flags.reset(beta);
  expect([seen, flags.get(size)]).toEqual([[false, true, false, true, false], 0]);
  flags.reset();
  expect(flags.get(size)).toBe(20);
  expect(() => flags.set(size, '1')).toThrow('size takes a number');
});

it('lists what modules contribute, with local values above remote ones', async () => {
  const app = createApp({
    modules: [flagsModule, declaring('a', beta), declaring('b', beta), declaring('c', size)],
    overrides: [
      singleton(FlagSource, [], () => ({
        load: async () => (flag) => ({ beta: true, size: 5 })[flag.name],
      })),
    ],
  });
  await app.start();
  const flags = app.get(Flags);
  await flags.ready();
  flags.set(size, 6);
  expect(flags.list()).toEqual([
    { flag: beta, value: true, origin: 'remote' },
    { flag: size, value: 6, origin: 'local' },
  ]);
});

it('reports two different flags of one name as a wiring fault', () => {
  const modules = [flagsModule, declaring('a', beta), declaring('b', defineFlag('beta', true))];
  expect(() => createApp({ modules })).toThrow(
    'duplicate-flag: a and b each declare a flag named beta',
  );
});

it.each([
  ['fails to load', () => Promise.reject(new Error('boom'))],
  ['throws at once', () => JSON.parse('{')],
  ['throws on a lookup', async () => () => JSON.parse('{')],
  ['gives another type', async () => () => 'yes'],
])('gives the default, and warns, when the source %s', async (_, load) => {
  const sink = createMemorySink();
  const flags = new Flags({ source: { load }, logger: createLogger({ sinks: [sink] }) });
  await flags.ready();
  expect(flags.get(beta)).toBe(false);
  expect(sink.entries).toMatchObject([{ level: 'warn' }]);
});

it("reports loading after a change of user, without the earlier user's values", async () => {
  const source = manualSource();
  const flags = new Flags({ source, timeoutMs: Infinity });
  source.answers[0].resolve(() => 1);
  await flags.ready();
  expect([flags.isLoading.value, flags.get(size)]).toEqual([false, 1]);
  void flags.setContext({ targetingKey: 'b' });
  expect([flags.isLoading.value, flags.get(size)]).toEqual([true, 20]);
});

it('drops a late answer for an earlier user, and keeps waiting for the current one', async () => {
  const source = manualSource();
  const flags = new Flags({ source, timeoutMs: Infinity });
  const settled = vi.fn();
  const ready = flags.ready().then(settled);
  void flags.setContext({ targetingKey: 'a' });
  void flags.setContext({ targetingKey: 'b' });
  source.answers[0].resolve(() => 0);
  await new Promise(setImmediate);
  expect([settled.mock.calls, flags.isLoading.value, flags.get(size)]).toEqual([[], true, 20]);
  source.answers[2].resolve(() => 2);
  await ready;
  source.answers[1].resolve(() => 1);
  await new Promise(setImmediate);
  expect(flags.get(size)).toBe(2);
});

it('stops waiting for a silent source, and still takes its answer', async () => {
  const source = manualSource();
  const flags = new Flags({ source, timeoutMs: 1 });
  await flags.ready();
  expect(flags.isLoading.value).toBe(false);
  source.answers[0].resolve(() => true);
  await expect.poll(() => flags.get(beta)).toBe(true);
});

it('releases those who wait when it is disposed', async () => {
  const flags = new Flags({ source: manualSource(), timeoutMs: Infinity });
  const ready = flags.ready();
  flags[Symbol.dispose]();
  await expect(ready).resolves.toBeUndefined();
});
