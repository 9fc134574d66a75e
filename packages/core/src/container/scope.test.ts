import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { describe, expect, it, vi } from 'vitest';
import {
  bootable,
  createApp,
  CurrentScope,
  defineModule,
  optional,
  scoped,
  singleton,
  token,
  transient,
} from '../index.ts';

const [A, B, C] = ['A', 'B', 'C'].map((name) => token(name).of());
const make = () => ({});
const appOf = (...providers) =>
  createApp({
    modules: [defineModule({ name: 'm', providers, exports: providers.map(({ key }) => key) })],
  });
const logged = (log, name) => () => ({ [Symbol.dispose]: () => log.push(name) });

describe('scoped services', () => {
  it('belong to the outermost scope, whoever asks first', async () => {
    const log = [];
    const app = appOf(scoped(A, [], logged(log, 'A')));
    const [one, two] = [await app.openScope(), await app.openScope()];
    const child = await one.openScope();
    const service = child.get(A);
    await child.close();
    expect(log).toEqual([]);
    expect(one.get(A)).toBe(service);
    expect(two.get(A)).not.toBe(service);
  });

  it('are built when their scope opens if they are eager', async () => {
    const factory = vi.fn(make);
    const app = appOf(scoped(A, [], factory, { eager: true }));
    await app.start();
    expect(factory).not.toHaveBeenCalled();
    const scope = await app.openScope();
    await scope.openScope();
    expect(factory).toHaveBeenCalledOnce();
    await app.openScope({ overrides: [scoped(A, [], make)] });
    expect(factory).toHaveBeenCalledOnce();
  });
});

describe('overrides', () => {
  it('reach a private key and rebuild its dependants, in that scope alone', async () => {
    const module = defineModule({
      name: 'm',
      providers: [
        singleton(A, [], () => 'real'),
        singleton(B, [A], (a) => ({ a })),
        singleton(C, [], make),
      ],
      exports: [B, C],
    });
    const app = createApp({ modules: [module] });
    const scope = await app.openScope({ overrides: [scoped(A, [], () => 'demo')] });
    expect(scope.get(B).a).toBe('demo');
    expect((await scope.openScope()).get(B)).toBe(scope.get(B));
    expect(app.get(B).a).toBe('real');
    expect(scope.get(C)).toBe(app.get(C));
    expect(scope.find(A)).toBeUndefined();
  });

  it('boot a dependant again, and dispose it with the scope', async () => {
    const dispose = vi.fn();
    const app = appOf(
      singleton(A, [], () => 1),
      bootable(B, [A], async (a) => a * 10, { dispose }),
    );
    await app.start();
    const scope = await app.openScope({ overrides: [singleton(A, [], () => 2)] });
    expect([app.get(B), scope.get(B)]).toEqual([10, 20]);
    await scope.close();
    expect(dispose.mock.calls).toEqual([[20]]);
  });

  it('are checked like the app', async () => {
    const app = appOf(singleton(A, [], make), singleton(B, [A], make));
    const open = (override) => app.openScope({ overrides: [override] });
    await expect(open(singleton(C, [], make))).rejects.toThrow(/^unknown-override/);
    await expect(open(singleton(A, [B], make))).rejects.toThrow(/^provider-cycle/);
    await expect(open(singleton(A, [C], make))).rejects.toThrow(/^missing-provider/);
  });
});

describe("a scope's modules", () => {
  it('live until it closes, and share the modules that the app has', async () => {
    const log = [];
    const base = defineModule({
      name: 'base',
      providers: [singleton(A, [], make), singleton(C, [optional(B)], (b) => ({ b }))],
      exports: [A, C],
      onStart: () => log.push('start base'),
    });
    const extra = defineModule({
      name: 'extra',
      imports: [base],
      providers: [singleton(B, [A], (a) => ({ a }), { dispose: () => log.push('dispose B') })],
      exports: [B],
      onStart: () => log.push('start extra'),
      onStop: () => log.push('stop extra'),
    });
    const app = createApp({ modules: [base] });
    await app.start();
    const scope = await app.openScope({ modules: [extra] });
    expect(scope.get(B).a).toBe(app.get(A));
    expect(scope.get(C).b).toBe(scope.get(B));
    expect([app.find(B), app.get(C).b]).toEqual([undefined, undefined]);
    await scope.close();
    expect(log).toEqual(['start base', 'start extra', 'stop extra', 'dispose B']);
  });

  it('may not provide what the app provides', async () => {
    const rival = defineModule({ name: 'rival', providers: [singleton(A, [], make)] });
    await expect(appOf(singleton(A, [], make)).openScope({ modules: [rival] })).rejects.toThrow(
      /^duplicate-provider: A \(in m\) and A \(in rival\)/,
    );
  });
});

describe('closing', () => {
  it('prefers the `dispose` option, then the async symbol, and awaits each', async () => {
    const log = [];
    const both = (name) => () => ({
      [Symbol.dispose]: () => log.push(`sync ${name}`),
      [Symbol.asyncDispose]: () => new Promise(setImmediate).then(() => log.push(`async ${name}`)),
    });
    const app = appOf(
      singleton(A, [], both('A'), { dispose: () => log.push('option A') }),
      singleton(B, [A], both('B')),
    );
    app.get(B);
    await app.stop();
    expect(log).toEqual(['async B', 'option A']);
  });

  it('disposes a transient with whoever asked for it', async () => {
    const log = [];
    const app = appOf(transient(A, [], logged(log, 'A')), singleton(B, [A], make));
    const scope = await app.openScope();
    scope.get(A);
    scope.get(B);
    await scope.close();
    expect(log).toEqual(['A']);
    await app.stop();
    expect(log).toEqual(['A', 'A']);
  });

  it('asks every instance of a class for a disposer, not only the first', async () => {
    const log = [];
    let count = 0;
    class Lease {
      constructor() {
        if (++count === 3) Object.assign(this, logged(log, 'third')());
      }
    }
    const app = appOf(transient(Lease));
    for (let times = 0; times < 4; times++) app.get(Lease);
    await app.stop();
    expect(log).toEqual(['third']);
  });

  it('leaves a service that it only aliases to its real owner', async () => {
    const log = [];
    const app = appOf(
      singleton(A, [], logged(log, 'A')),
      scoped(B, [A], (a) => a),
    );
    const scope = await app.openScope();
    scope.get(B);
    await scope.close();
    expect(log).toEqual([]);
    await app.stop();
    expect(log).toEqual(['A']);
  });

  it('leaves an alias to its owner after another alias has been released', async () => {
    const log = [];
    const app = appOf(
      singleton(A, [], logged(log, 'disposed')),
      scoped(B, [A], (a) => a, { dispose: () => log.push('released') }),
      scoped(C, [A], (a) => a),
    );
    for (const key of [B, C]) {
      const scope = await app.openScope();
      scope.get(key);
      await scope.close();
    }
    expect(log).toEqual(['released']);
  });

  it('does not close another scope that a service only points at', async () => {
    const app = appOf(scoped(A, [CurrentScope], () => session));
    const [session, request] = [await app.openScope(), await app.openScope()];
    request.get(A);
    await request.close();
    expect(session.closed).toBe(false);
  });

  it('runs every disposer though some throw, and reports them all', async () => {
    const log = [];
    const app = appOf(
      singleton(A, [], logged(log, 'A')),
      singleton(B, [A], make, { dispose: () => Promise.reject(new Error('b broke')) }),
      scoped(C, [B], make, { dispose: () => Promise.reject(new Error('c broke')) }),
    );
    (await app.openScope()).get(C);
    const error = await app.stop().catch((thrown) => thrown);
    expect(error.errors.map(({ cause }) => cause.message)).toEqual(['c broke', 'b broke']);
    expect(error.message).toContain('C (in m) failed to dispose: c broke');
    expect(log).toEqual(['A']);
  });

  it('is safe twice, and twice at once, and each caller waits for the end', async () => {
    const gate = Promise.withResolvers();
    const dispose = vi.fn(() => gate.promise);
    const app = appOf(scoped(A, [], make, { dispose }));
    const scope = await app.openScope();
    scope.get(A);
    const ended = vi.fn();
    const all = Promise.all([scope.close(), scope.close(), app.stop()].map((p) => p.then(ended)));
    await new Promise(setImmediate);
    expect(ended).not.toHaveBeenCalled();
    gate.resolve();
    await all;
    await scope.close();
    expect(dispose).toHaveBeenCalledOnce();
  });

  it('refuses lookups at once, in its children too, and closes them first', async () => {
    const log = [];
    const app = appOf(scoped(A, [], logged(log, 'outer')), transient(B, [], logged(log, 'inner')));
    const outer = await app.openScope();
    const inner = await outer.openScope();
    inner.get(B);
    outer.get(A);
    const closing = outer.close();
    expect(() => outer.get(A)).toThrow('This scope is closed');
    expect(() => inner.find(B)).toThrow('This scope is closed');
    await expect(inner.openScope()).rejects.toThrow('This scope is closed');
    await closing;
    expect(log).toEqual(['inner', 'outer']);
  });

  it('is not retained by its parent', async () => {
    setFlagsFromString('--expose-gc');
    const collect = runInNewContext('gc');
    const app = appOf(singleton(A, [], make), singleton(B, [], make), scoped(C, [A, B], make));
    const use = async () => {
      const override = scoped(A, [], make);
      const scope = await app.openScope({ overrides: [override] });
      const refs = [scope, scope.get(C), override].map((target) => new WeakRef(target));
      await scope.close();
      return refs;
    };
    const refs = await use();
    await new Promise(setImmediate);
    collect();
    expect(refs.map((ref) => ref.deref())).toEqual([undefined, undefined, undefined]);
    expect(app.closed).toBe(false);
  });
});
