import { afterEach, expect, it, vi } from 'vitest';
import {
  bootable,
  createApp,
  defineModule,
  scoped,
  singleton,
  token,
  transient,
} from '../index.ts';

const [A, B, C, D] = ['A', 'B', 'C', 'D'].map((name) => token(name).of());
const moduleOf = (providers, more) =>
  defineModule({ name: 'm', providers, exports: providers.map(({ key }) => key), ...more });
const appOf = (...providers) => createApp({ modules: [moduleOf(providers)] });
const settle = () => new Promise(setImmediate);
const never = () => new Promise(() => {});
const boom = () => {
  throw new Error('boom');
};

afterEach(() => vi.useRealTimers());

it('starts independent bootables together, and makes dependants wait', async () => {
  const gate = Promise.withResolvers();
  const begun = [];
  const begin = (name, result) => async () => (begun.push(name), result);
  const app = appOf(
    bootable(A, [], begin('A', gate.promise)),
    transient(B, [A], (a) => `${a}b`),
    bootable(C, [B], async (b) => (begun.push('C'), `${b}c`)),
    bootable(D, [], begin('D')),
  );
  const starting = app.start();
  await settle();
  expect(begun).toEqual(['A', 'D']);
  expect(() => app.get(B)).toThrow('A (in m) is a bootable, and it has not started yet');
  gate.resolve('a');
  await Promise.all([starting, app.start()]);
  expect(app.get(C)).toBe('abc');
  expect(begun).toEqual(['A', 'D', 'C']);
});

it('says who is pending and who waits on whom when time runs out', async () => {
  vi.useFakeTimers();
  const dispose = vi.fn();
  const providers = [
    bootable(A, [], never),
    bootable(D, [], async () => 'd', { dispose }),
    singleton(B, [A, D], () => {}),
    bootable(C, [B], never),
  ];
  const app = createApp({ modules: [moduleOf(providers)], startTimeoutMs: 500 });
  const failure = app.start().catch((error) => error);
  await vi.advanceTimersByTimeAsync(500);
  expect((await failure).message.split('\n').slice(0, -1)).toEqual([
    'The start timed out after 500 ms.',
    'A (in m) is pending.',
    'C (in m) waits on A (in m).',
  ]);
  expect(dispose).toHaveBeenCalledOnce();
});

it('leaves no timer behind', async () => {
  vi.useFakeTimers();
  await appOf(bootable(A, [], async () => {})).start();
  expect(vi.getTimerCount()).toBe(0);
});

it('disposes all that a failed start built, stragglers included, and starts no more', async () => {
  const [straggler, failing] = [Promise.withResolvers(), Promise.withResolvers()];
  const disposed = [];
  const dispose = (service) => disposed.push(service);
  const dependant = vi.fn();
  const app = appOf(
    bootable(A, [], async () => 'early', { dispose }),
    bootable(B, [], () => straggler.promise, { dispose }),
    bootable(C, [A], () => failing.promise),
    bootable(D, [B], dependant),
  );
  const failure = app.start().catch((error) => error);
  await settle();
  const cause = new Error('no disk');
  failing.reject(cause);
  expect(await failure).toMatchObject({ message: 'C (in m) failed to start: no disk', cause });
  expect(disposed).toEqual(['early']);
  straggler.resolve('late');
  await settle();
  expect(disposed).toEqual(['early', 'late']);
  expect(dependant).not.toHaveBeenCalled();
});

it('can be started again after a failure, with fresh services', async () => {
  let built = 0;
  const flaky = vi.fn(async (a) => a).mockImplementationOnce(boom);
  const app = appOf(
    singleton(A, [], () => ++built),
    bootable(B, [A], flaky),
  );
  await expect(app.start()).rejects.toThrow('boom');
  await app.start();
  expect(app.get(B)).toBe(2);
});

it('keeps the first error in view when cleaning up fails too', async () => {
  const dispose = () => Promise.reject(new Error('stuck'));
  const app = appOf(
    bootable(A, [], async () => {}, { dispose }),
    bootable(B, [A], boom),
  );
  await expect(app.start()).rejects.toThrow(/failed to start: boom\n.*failed to dispose: stuck/);
});

it('gives up a start when it is stopped, and stays stopped', async () => {
  const gate = Promise.withResolvers();
  const dispose = vi.fn();
  const app = appOf(bootable(A, [], () => gate.promise, { dispose }));
  const failure = app.start().catch((error) => error);
  await settle();
  await app.stop();
  expect((await failure).message).toBe('Closed while it was starting.');
  gate.resolve('late');
  await settle();
  expect(dispose).toHaveBeenCalledExactlyOnceWith('late');
  await expect(app.start()).rejects.toThrow('has been stopped');
});

it('disposes what a scope built before its set-up failed', async () => {
  const dispose = vi.fn();
  const app = appOf(
    scoped(A, [], () => 'a', { dispose, eager: true }),
    scoped(B, [A], boom, { eager: true }),
  );
  await expect(app.openScope()).rejects.toThrow('B (in m) failed to start: boom');
  expect(dispose).toHaveBeenCalledOnce();
  expect(app.closed).toBe(false);
});

it('runs `onStart` after the bootables and `onStop` in reverse, before disposal', async () => {
  const log = [];
  const hooks = (name) => ({
    onStart: async ({ get }) => log.push(`start ${name} ${get(A)}`),
    onStop: async ({ get, signal }) => log.push(`stop ${name} ${get(A)} ${signal.aborted}`),
  });
  const a = bootable(A, [], async () => 'a', { dispose: () => log.push('dispose') });
  const top = defineModule({ name: 'top', imports: [moduleOf([a], hooks('m'))], ...hooks('top') });
  const app = createApp({ modules: [top] });
  await app.start();
  await app.stop();
  expect(log).toEqual(['start m a', 'start top a', 'stop top a true', 'stop m a true', 'dispose']);
});

it('stops only the modules that had started when an `onStart` throws', async () => {
  const stopped = [];
  const module = (name, onStart) =>
    defineModule({ name, onStart, onStop: () => stopped.push(name) });
  const app = createApp({ modules: [module('one'), module('two', boom), module('three')] });
  await expect(app.start()).rejects.toThrow('two failed to start: boom');
  expect(stopped).toEqual(['one']);
});

it('lets `onStop` undo an `onStart` that ends after the app has stopped', async () => {
  const gate = Promise.withResolvers();
  const server = { listen: () => gate.promise, close: vi.fn() };
  const module = moduleOf([singleton(A, [], () => server)], {
    onStart: ({ get }) => get(A).listen(),
    onStop: ({ get }) => get(A).close(),
  });
  const app = createApp({ modules: [module] });
  const failure = app.start().catch((error) => error);
  await app.stop();
  await failure;
  gate.resolve();
  await settle();
  expect(server.close).toHaveBeenCalledOnce();
});
