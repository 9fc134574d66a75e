import { expect, it, vi } from 'vitest';
import {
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
const exporting = (...providers) =>
  defineModule({ name: 'm', providers, exports: providers.map(({ key }) => key) });
const appOf = (...providers) => createApp({ modules: [exporting(...providers)] });

it('builds a singleton once, on first use, and a transient each time', () => {
  const factory = vi.fn(make);
  const app = appOf(singleton(A, [], factory), transient(B, [], make));
  expect(factory).not.toHaveBeenCalled();
  expect(app.get(A)).toBe(app.get(A));
  expect(app.get(B)).not.toBe(app.get(B));
});

it.each([0, 1, 2, 3, 4, 5, 7])(
  'hands a constructor or a factory its %i dependencies in order',
  async (count) => {
    class Service {
      constructor(...args) {
        this.args = args;
      }
    }
    const Made = token('Made').of();
    const numbers = [...Array(count).keys()];
    const keys = numbers.map((n) => token(`N${n}`).of());
    const deps = keys.map((key, n) => (n % 2 ? transient : singleton)(key, [], () => n));
    for (const provide of [singleton, scoped, transient]) {
      const app = appOf(
        provide(Service, keys),
        provide(Made, keys, (...args) => args),
        ...deps,
      );
      const scope = await app.openScope();
      expect([scope.get(Service).args, scope.get(Made)]).toEqual([numbers, numbers]);
    }
  },
);

it.each([undefined, null, 0, '', false, NaN])('caches %s like any other value', async (value) => {
  for (const provide of [singleton, scoped]) {
    const factory = vi.fn(() => value);
    const scope = await appOf(provide(A, [], factory)).openScope();
    expect([scope.get(A), scope.get(A)]).toEqual([value, value]);
    expect(factory).toHaveBeenCalledOnce();
  }
});

it('runs a factory that threw again on the next lookup', async () => {
  for (const provide of [singleton, scoped]) {
    const factory = vi.fn(() => 'second').mockImplementationOnce(() => JSON.parse('{'));
    const scope = await appOf(provide(A, [], factory)).openScope();
    expect(() => scope.get(A)).toThrow(SyntaxError);
    expect(scope.get(A)).toBe('second');
  }
});

it('gives out exported services only, and `find` answers undefined for the rest', () => {
  const module = defineModule({
    name: 'm',
    providers: [singleton(A, [], () => 'a'), singleton(B, [A], (a) => `${a}b`)],
    exports: [B],
  });
  const app = createApp({ modules: [module] });
  expect(app.get(B)).toBe('ab');
  expect(() => app.get(A)).toThrow(/^not-exported: .* A, which m keeps private/);
  expect(() => app.get(C)).toThrow(/^missing-provider: .* C, which nothing provides/);
  expect([app.find(A), app.find(B), app.find(C)]).toEqual([undefined, 'ab', undefined]);
});

it('lets a screen see what its module sees, and no more', () => {
  const screens = defineModule({ name: 'screens', providers: [singleton(A, [], () => 'own')] });
  const app = createApp({ modules: [screens, exporting(singleton(B, [], () => 'foreign'))] });
  expect(app.within(screens).get(A)).toBe('own');
  expect(() => app.within(screens).get(B)).toThrow('Add m to its `imports`');
  expect(app.within(screens).find(B)).toBe('foreign');
  expect(() => app.within(defineModule({ name: 'stray' }))).toThrow('stray is not a module');
});

it('passes an optional dependency if some module exports it, and undefined otherwise', () => {
  const user = defineModule({
    name: 'user',
    providers: [singleton(A, [optional(B)], (b) => ({ b }))],
    exports: [A],
  });
  const b = singleton(B, [], () => 'b');
  const seen = (options) => createApp({ modules: [user], ...options }).get(A).b;
  expect(seen({})).toBeUndefined();
  expect(seen({ modules: [user, exporting(b)] })).toBe('b');
  expect(seen({ modules: [user, defineModule({ name: 'm', providers: [b] })] })).toBeUndefined();
  expect(seen({ overrides: [b] })).toBe('b');
});

it('refuses, at the root, a service that needs a scope', () => {
  const app = appOf(transient(A, [B], make), scoped(B, [], make));
  expect(() => app.get(A)).toThrow(/^scope-required: .*A \(in m\) → B \(in m\)/);
});

it('gives each service the scope that owns it', async () => {
  const owner = (scope) => scope;
  const app = appOf(
    singleton(A, [CurrentScope], owner),
    scoped(B, [CurrentScope], owner),
    transient(C, [CurrentScope], owner),
  );
  const outer = await app.openScope();
  const inner = await outer.openScope();
  expect(inner.get(A)).toBe(app);
  expect(inner.get(B)).toBe(outer);
  expect(inner.get(C)).toBe(inner);
  await app.stop();
});

it('shares nothing between two apps made from one manifest', async () => {
  const modules = [exporting(singleton(A, [], make))];
  const [one, two] = [createApp({ modules }), createApp({ modules })];
  const second = two.get(A);
  expect(one.get(A)).not.toBe(second);
  await one.stop();
  expect(two.get(A)).toBe(second);
});

it('keeps classes apart when a minifier has given them one name', () => {
  const [First, Second] = [1, 2].map(() => class e {});
  const app = appOf(singleton(First), singleton(Second));
  expect(app.get(First)).toBeInstanceOf(First);
  expect(app.get(Second)).toBeInstanceOf(Second);
});

it('explains a lookup by an undefined key', () => {
  expect(() => appOf().get(undefined)).toThrow('two files import each other');
});

it('describes its graph as JSON', () => {
  const base = defineModule({ name: 'base', providers: [scoped(A, [], make)], exports: [A] });
  const top = defineModule({
    name: 'top',
    imports: [base],
    requires: [C],
    providers: [transient(B, [A, C], make)],
  });
  const description = createApp({ modules: [top], overrides: [singleton(C, [], make)] }).describe();
  expect(JSON.parse(JSON.stringify(description))).toEqual(description);
  expect(description.modules).toEqual([
    { name: 'base', imports: [], requires: [], exports: ['A'], intents: [] },
    { name: 'top', imports: ['base'], requires: ['C'], exports: [], intents: [] },
  ]);
  expect(description.services.map(Object.values)).toEqual([
    [0, 'A', 'base', 'scoped', true, false, []],
    [1, 'B', 'top', 'transient', false, false, [0, 2]],
    [2, 'C', null, 'singleton', true, true, []],
  ]);
});

it('describes the scopes that are open, with what each adds and has built', async () => {
  const app = appOf(scoped(A, [], make), scoped(B, [], make));
  const outer = await app.openScope();
  const inner = await outer.openScope({
    overrides: [scoped(B, [], make)],
    modules: [defineModule({ name: 'extra' })],
  });
  inner.get(A);
  inner.get(B);
  const child = { modules: ['extra'], overrides: ['B'], built: ['B'], scopes: [] };
  expect(app.describe().scopes).toEqual([
    { modules: [], overrides: [], built: ['A'], scopes: [child] },
  ]);
  await outer.close();
  expect(app.describe().scopes).toEqual([]);
});
