import { contribute, createApp, defineModule, err, ok } from '@mortise/core';
import { signal } from '@preact/signals-core';
import { expect, it } from 'vitest';
import { command, FailureHandlers, stateModule, StateObserver } from '../index.ts';
import { drained, manual, observed, record } from '../state.fixture.ts';

const refused = { kind: 'refused', message: 'No.' };

function setUp(options) {
  const run = manual();
  const shown = signal('start');
  const { observer, ...heard } = observed();
  const optimistic = (next) => {
    const before = shown.value;
    shown.value = next;
    return () => (shown.value = before);
  };
  const save = command({ name: 'save', run, observer, optimistic, ...options });
  return { save, shown, calls: run.calls, ...heard };
}

it('is running, blocks a second run, and is then done', async () => {
  const { save, calls, shown } = setUp();
  const first = save.run('a');
  expect(save.peek()).toMatchObject({ isRunning: true, canRun: false });
  expect(save.peek()).toBe(save.peek());
  expect(await save.run('b')).toEqual({ status: 'blocked' });
  calls[0].resolve(ok(1));
  expect(await first).toEqual({ status: 'done', value: 1 });
  expect(save.peek()).toMatchObject({ isRunning: false, canRun: true, result: 1 });
  expect(shown.value).toBe('a');
});

it('is blocked until `canRun` holds', async () => {
  const isValid = signal(false);
  const { save } = setUp({ canRun: () => isValid.value });
  const states = record(save);
  expect(await save.run('a')).toEqual({ status: 'blocked' });
  isValid.value = true;
  expect(states.map(({ canRun }) => canRun)).toEqual([false, true]);
});

it('rolls a failed optimistic change back, and clears the error at the next run', async () => {
  const { save, calls, shown } = setUp();
  const outcome = save.run('a');
  expect(shown.value).toBe('a');
  calls[0].resolve(err(refused));
  expect(await outcome).toEqual({ status: 'failed', error: refused });
  expect([shown.value, save.peek().error]).toEqual(['start', refused]);
  void save.run('b');
  expect(save.peek().error).toBeUndefined();
});

it('sends a failure to its local listener, or else to the global handler', async () => {
  const { save, unheard } = setUp({ run: async (kind) => err({ kind }) });
  const local = [];
  const stop = save.failures.subscribe(({ kind }) => local.push(`listener ${kind}`));
  await save.run('a', { onFailure: ({ kind }) => local.push(`run ${kind}`) });
  await save.run('b');
  stop();
  await save.run('c');
  expect([local, unheard]).toEqual([['run a', 'listener b'], [{ kind: 'c' }]]);
});

it('reaches the handlers that modules contribute', async () => {
  const heard = [];
  const contributes = [contribute(FailureHandlers, (...args) => heard.push(args))];
  const app = createApp({ modules: [stateModule, defineModule({ name: 'toasts', contributes })] });
  const observer = app.get(StateObserver);
  await command({ name: 'save', observer, run: async () => err(refused) }).run();
  expect(heard).toEqual([[refused, 'save']]);
});

it.each(['run', 'optimistic'])('fails, and logs the bug, when `%s` throws', async (part) => {
  const cause = new Error('bug');
  const { save, logs, shown } = setUp({
    [part]() {
      throw cause;
    },
  });
  expect(await save.run('a')).toMatchObject({ error: { kind: 'unexpected', cause } });
  expect(logs).toContainEqual(expect.objectContaining({ level: 'error', error: cause }));
  expect([shown.value, save.peek().isRunning]).toEqual(['start', false]);
});

it.each([
  ['cancel', (save) => save.cancel()],
  ['its signal', (_, controller) => controller.abort()],
  ['closing', (save) => save[Symbol.dispose]()],
])('is cancelled at once by %s, rolls back, and ignores the late answer', async (_, stop) => {
  const { save, calls, shown, unheard } = setUp();
  const controller = new AbortController();
  const outcome = save.run('a', { signal: controller.signal });
  stop(save, controller);
  expect(await outcome).toEqual({ status: 'cancelled' });
  calls[0].resolve(err(refused));
  await drained();
  expect([calls[0].signal.aborted, shown.value, unheard]).toEqual([true, 'start', []]);
  expect(save.peek().error).toBeUndefined();
});

it('ignores a superseded answer', async () => {
  const { save, calls, shown } = setUp({ policy: 'restartable' });
  const outcomes = Promise.all([save.run('a'), save.run('b')]);
  calls[1].resolve(ok('new'));
  calls[0].resolve(ok('old'));
  expect(await outcomes).toMatchObject([{ status: 'cancelled' }, { status: 'done' }]);
  expect([save.peek().result, shown.value]).toEqual(['new', 'b']);
});

it('keeps sequential runs in order when a waiting one is cancelled', async () => {
  const { save, calls } = setUp({ policy: 'sequential' });
  const controller = new AbortController();
  void save.run('a');
  void save.run('b', { signal: controller.signal });
  void save.run('c');
  controller.abort();
  await drained();
  expect(calls).toHaveLength(1);
  calls[0].resolve(ok());
  await drained();
  expect(calls.map(({ args }) => args[0])).toEqual(['a', 'c']);
});

it('unwinds concurrent runs newest first', () => {
  const { save, shown, calls } = setUp({ policy: 'concurrent' });
  void save.run('a');
  void save.run('b');
  save.cancel();
  expect([calls.length, shown.value]).toEqual([2, 'start']);
});

it('undoes the last run once, and may try again after a failure', async () => {
  const undone = [];
  const undo = async (done) => (undone.push(done) === 1 ? err(refused) : ok());
  const { save } = setUp({ run: async () => ok(7), undo });
  const statuses = [(await save.undo()).status];
  await save.run('a');
  for (let i = 0; i < 3; i++) statuses.push((await save.undo()).status);
  expect(statuses).toEqual(['blocked', 'failed', 'done', 'blocked']);
  expect(undone[1]).toEqual({ input: 'a', value: 7 });
});
