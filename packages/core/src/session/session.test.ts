import { expect, it, vi } from 'vitest';
import {
  bootable,
  contribute,
  SessionOverrides,
  coreModule,
  createApp,
  defineModule,
  scoped,
  Session,
  token,
} from '../index.ts';

const Mode = token('Mode').of();
const module = defineModule({
  name: 'm',
  imports: [coreModule],
  providers: [scoped(Mode, [], () => 'real')],
  exports: [Mode],
});

/** `planned` holds the overrides for each session after the first. */
async function started(...planned) {
  const lists = [[], ...planned];
  const contributes = [contribute(SessionOverrides, () => lists.shift() ?? [])];
  const app = createApp({ modules: [module, defineModule({ name: 'plan', contributes })] });
  await app.start();
  return { app, session: app.get(Session) };
}

it('has a scope from the start of the app to its end', async () => {
  expect(() => createApp({ modules: [module] }).get(Session).scope).toThrow('no scope yet');
  const { app, session } = await started();
  expect(session.scope.get(Mode)).toBe('real');
  await app.stop();
  expect(session.scope.closed).toBe(true);
});

it('announces the new scope before it closes the old one', async () => {
  const { session } = await started();
  const old = session.scope;
  const seen = [];
  session.current.subscribe((scope) => seen.push([scope === old, old.closed]));
  await session.restart();
  expect(seen).toEqual([
    [true, false],
    [false, false],
  ]);
  expect(old.closed).toBe(true);
});

it('keeps a replaced scope open until the last hold is released', async () => {
  const { session } = await started();
  const old = session.scope;
  await session.hold(old)();
  const [first, second] = [session.hold(old), session.hold(old)];
  await session.restart();
  await first();
  await first();
  expect(old.closed).toBe(false);
  await second();
  expect(old.closed).toBe(true);
});

it('keeps the old scope when the new scope fails to open', async () => {
  const { session } = await started([bootable(Mode, [], () => Promise.reject(new Error('boom')))]);
  const old = session.scope;
  await expect(session.restart()).rejects.toThrow('boom');
  expect(session.scope).toBe(old);
  expect(old.closed).toBe(false);
  await session.restart();
  expect(session.scope.get(Mode)).toBe('real');
});

it('ends with the last restart asked for, not the last to finish', async () => {
  const gate = Promise.withResolvers();
  const dispose = vi.fn();
  const { session } = await started(
    [bootable(Mode, [], () => gate.promise, { dispose })],
    [scoped(Mode, [], () => 'last')],
  );
  const [slow, fast] = [session.restart(), session.restart()];
  await new Promise(setImmediate);
  gate.resolve('first');
  await Promise.all([slow, fast]);
  expect(session.scope.get(Mode)).toBe('last');
  expect(dispose).toHaveBeenCalledOnce();
});

it('closes the old scope even if a watcher of the new one throws', async () => {
  const { session } = await started();
  const old = session.scope;
  session.current.subscribe((scope) => {
    if (scope !== old) throw new Error('boom');
  });
  await expect(session.restart()).rejects.toThrow('boom');
  expect([old.closed, session.scope.closed]).toEqual([true, false]);
});

it('asks for contributed overrides each time that it opens a scope, the first time too', async () => {
  let isDemo = true;
  const load = async () => (isDemo ? [scoped(Mode, [], () => 'demo')] : []);
  const demo = defineModule({ name: 'demo', contributes: [contribute(SessionOverrides, load)] });
  const app = createApp({ modules: [module, demo] });
  await app.start();
  const session = app.get(Session);
  expect(session.scope.get(Mode)).toBe('demo');
  isDemo = false;
  await session.restart();
  expect(session.scope.get(Mode)).toBe('real');
});
