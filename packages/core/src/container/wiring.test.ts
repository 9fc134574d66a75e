import { describe, expect, it, vi } from 'vitest';
import {
  bootable,
  collection,
  contribute,
  createApp,
  defineModule,
  disabled,
  intent,
  mapIntents,
  optional,
  scoped,
  singleton,
  token,
  transient,
  WiringError,
} from '../index.ts';

const [A, B, C] = ['A', 'B', 'C'].map((name) => token(name).of());
const make = () => ({});

function faultsOf(options) {
  try {
    createApp(options);
  } catch (error) {
    if (error instanceof WiringError) return error.faults;
    throw error;
  }
  return [];
}
const lines = (options) => faultsOf(options).map(({ code, message }) => `${code}: ${message}`);
const codes = (options) => faultsOf(options).map(({ code }) => code);
const alone = (...providers) => ({ modules: [defineModule({ name: 'm', providers })] });

describe('visibility', () => {
  class Cart {}
  class CartApi {}
  class Checkout {}
  const cart = defineModule({
    name: 'd-cart',
    providers: [scoped(CartApi), scoped(Cart, [CartApi])],
    exports: [Cart],
  });
  const checkout = (needs, manifest) =>
    defineModule({ name: 'f-checkout', providers: [scoped(Checkout, [needs])], ...manifest });

  it('names the consumer, the owner and the fix for a private service', () => {
    expect(lines({ modules: [checkout(CartApi, { imports: [cart] })] })).toEqual([
      'not-exported: Checkout (in f-checkout) needs CartApi, which d-cart keeps private.\n' +
        'Depend on a service that d-cart exports (Cart), or add CartApi to its `exports`.',
    ]);
  });

  it('says which import is missing for a service that is in the app but out of sight', () => {
    expect(lines({ modules: [cart, checkout(Cart)] })).toEqual([
      'missing-provider: Checkout (in f-checkout) needs Cart, which d-cart provides but f-checkout cannot see.\n' +
        'Add d-cart to its `imports`, or Cart to its `requires`.',
    ]);
  });

  it('sees through an import only what it re-exports', () => {
    const middle = (exports) => defineModule({ name: 'middle', imports: [cart], exports });
    const through = (exports) => ({ modules: [checkout(Cart, { imports: [middle(exports)] })] });
    expect(codes(through([]))).toEqual(['missing-provider']);
    expect(codes(through([Cart]))).toEqual([]);
  });

  it('fills a port from an export or an override, and never from a private service', () => {
    const port = (key) => checkout(key, { requires: [key] });
    expect(codes({ modules: [port(Cart), cart] })).toEqual([]);
    expect(codes({ modules: [port(A)], overrides: [singleton(A, [], make)] })).toEqual([]);
    expect(codes({ modules: [port(CartApi), cart] })).toEqual(['not-exported']);
  });

  it('reports an unfilled port once, with its users', () => {
    expect(lines({ modules: [checkout(A, { requires: [A] })] })).toEqual([
      'missing-provider: f-checkout (for Checkout) needs A, which nothing provides.\n' +
        'Add a module that exports A to the app, or supply it in `overrides`.',
    ]);
  });

  it('refuses an export that nothing provides', () => {
    const module = defineModule({ name: 'm', imports: [cart], exports: [CartApi] });
    expect(lines({ modules: [module] })).toEqual([expect.stringContaining('m exports CartApi')]);
  });

  it('compares keys by identity, not by name', () => {
    const twin = token('A').of();
    expect(codes(alone(singleton(A, [], make), singleton(twin, [], make)))).toEqual([]);
    expect(codes(alone(singleton(A, [], make), singleton(B, [twin], make)))).toEqual([
      'missing-provider',
    ]);
  });
});

describe('cycles and chains', () => {
  it('prints the path of every cycle', () => {
    const app = alone(
      singleton(A, [B], make),
      singleton(B, [C, A], make),
      singleton(C, [C, C], make),
    );
    expect(lines(app).map((line) => line.split('\n')[0])).toEqual([
      'provider-cycle: These services need each other: C (in m) → C (in m).',
      'provider-cycle: These services need each other: A (in m) → B (in m) → A (in m).',
    ]);
  });

  const chain = (length, provide = singleton) => {
    const keys = Array.from({ length }, (_, i) => token(`K${i}`).of());
    const modules = [];
    for (const [i, key] of keys.entries()) {
      const providers = [provide(key, keys.slice(Math.max(0, i - 1), i), (n = 0) => n + 1)];
      const imports = modules.slice(-1);
      modules.push(defineModule({ name: `m${i}`, imports, providers, exports: [key] }));
    }
    return { modules: modules.slice(-1), top: keys.at(-1) };
  };

  it.each([singleton, scoped, transient])(
    'builds a chain of 1,000 services (%#)',
    async (provide) => {
      const { modules, top } = chain(1000, provide);
      expect((await createApp({ modules }).openScope()).get(top)).toBe(1000);
    },
  );

  it.each([
    [1000, false],
    [1001, true],
    [20_000, true],
  ])('judges a chain of %i alike when its top is listed first', (length, isTooDeep) => {
    const keys = Array.from({ length }, (_, i) => token(`K${i}`).of());
    const providers = keys.map((key, i) => singleton(key, keys.slice(i + 1, i + 2), make));
    const modules = [defineModule({ name: 'm', providers })];
    if (isTooDeep) expect(codes({ modules })).toEqual(['chain-too-deep']);
    else expect(createApp({ modules }).describe().services).toHaveLength(length);
  });

  it('reports a captive that is also part of a cycle', () => {
    const providers = [scoped(A, [B], make), singleton(B, [A], make)];
    const modules = [defineModule({ name: 'm', providers })];
    expect(codes({ modules })).toEqual(['provider-cycle', 'captive-dependency']);
  });

  it('answers a longer chain with one fault, not a stack overflow', () => {
    expect(codes(chain(20_000))).toEqual(['chain-too-deep']);
  });
});

describe('captive dependencies', () => {
  it.each([singleton, bootable])('finds one behind a transient (%#)', (provide) => {
    const app = alone(provide(A, [B], make), transient(B, [C], make), scoped(C, [], make));
    expect(lines(app)).toEqual([
      expect.stringMatching(/^captive-dependency: .*A \(in m\) → B \(in m\) → C \(in m\)/),
    ]);
  });

  it('finds one behind an optional dependency or a collection', () => {
    const Items = collection('Items').of();
    for (const dependency of [optional(C), Items]) {
      const module = defineModule({
        name: 'm',
        providers: [singleton(A, [dependency], make), scoped(C, [], make)],
        contributes: [contribute(Items, [C], make)],
      });
      expect(codes({ modules: [module] })).toEqual(['captive-dependency']);
    }
  });

  it('finds one that an override of the app creates', () => {
    const app = alone(singleton(A, [B], make), singleton(B, [], make));
    expect(codes({ ...app, overrides: [scoped(B, [], make)] })).toEqual(['captive-dependency']);
  });
});

describe('intents', () => {
  const left = intent('a.left').of();
  const inner = defineModule({ name: 'inner', intents: [left] });
  const modules = [defineModule({ name: 'outer', imports: [inner] })];

  it('wants the intents of imported modules mapped too, if only to `disabled`', () => {
    expect(lines({ modules })).toEqual([
      expect.stringMatching(/^unmapped-intent: inner emits a\.left/),
    ]);
    expect(codes({ modules, navigation: mapIntents(modules, { 'a.left': disabled }) })).toEqual([]);
  });

  it('refuses two intents with one name, but lets two modules share one', () => {
    const navigation = mapIntents(modules, { 'a.left': () => '/' });
    const withOther = (other) => ({
      modules: [inner, defineModule({ name: 'other', intents: [other] })],
      navigation,
    });
    expect(codes(withOther(intent('a.left').of()))).toEqual(['duplicate-intent']);
    expect(codes(withOther(left))).toEqual([]);
  });
});

it('lists every fault in one error, and runs no factory', () => {
  const factory = vi.fn();
  const one = defineModule({
    name: 'one',
    providers: [singleton(A, [B], factory), bootable(C, [C], factory)],
    intents: [intent('one.left').of()],
  });
  const two = defineModule({ name: 'two', providers: [singleton(A, [], factory)] });
  const options = {
    modules: [one, two, defineModule({ name: 'two' })],
    overrides: [singleton(token('Stray').of(), [], factory)],
  };
  expect(codes(options).toSorted((a, b) => a.localeCompare(b))).toEqual([
    'duplicate-module',
    'duplicate-provider',
    'missing-provider',
    'provider-cycle',
    'unknown-override',
    'unmapped-intent',
  ]);
  expect(() => createApp(options)).toThrow(/^6 wiring faults/);
  expect(factory).not.toHaveBeenCalled();
});

it('refuses two overrides of one key', () => {
  const overrides = [singleton(A, [], make), singleton(A, [], make)];
  expect(codes({ ...alone(singleton(A, [], make)), overrides })).toEqual(['duplicate-provider']);
});

it.each([
  ['imports', [undefined]],
  ['requires', [undefined]],
  ['providers', [class Bare {}]],
  ['providers', [singleton(A, [undefined], make)]],
  ['providers', [singleton(A, [optional(undefined)], make)]],
  ['exports', [undefined]],
  ['contributes', [contribute(A, 1)]],
  ['intents', [undefined]],
])('names the list that holds something undefined or foreign: %s', (field, list) => {
  expect(lines({ modules: [defineModule({ name: 'm', [field]: list })] })).toEqual([
    expect.stringContaining(`invalid-manifest: m has something in \`${field}\``),
  ]);
});

it('explains that an override cannot wrap the service that it replaces', () => {
  const Price = token('Price').of();
  const modules = [defineModule({ name: 'm', providers: [singleton(Price, [], () => 1)] })];
  const overrides = [singleton(Price, [Price], (price) => price * 2)];
  expect(() => createApp({ modules, overrides })).toThrow('cannot wrap the service');
});

it('blames the scope, not the app, for what is malformed in its options', async () => {
  const opening = createApp({ modules: [] }).openScope({ modules: [undefined] });
  await expect(opening).rejects.toThrow('The scope has something in `modules`');
});
