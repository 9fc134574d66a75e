import { describe, expect, it } from 'vitest';
import {
  collection,
  contribute,
  createApp,
  DeclaredFlags,
  defineFlag,
  defineModule,
  handle,
  intent,
  request,
  scoped,
  sends,
  singleton,
  token,
  transient,
} from '../index.ts';

const [A, B, C, D] = ['A', 'B', 'C', 'D'].map((name) => token(name).of());
const Items = collection('Items').of();
const needing = (key, ...deps) => singleton(key, deps, () => ({}));
const scopedKey = (key) => scoped(key, [], () => ({}));
const named = (name, manifest) => defineModule({ name, ...manifest });

/** Each fault that `work` throws, as its code, module and subject. */
function thrownBy(work) {
  try {
    work();
  } catch (error) {
    return error.faults.map(({ code, module, subject }) => ({
      code,
      module,
      ...subject,
      isOverride: subject.isOverride || undefined,
    }));
  }
  return [];
}
const inApp = (modules, overrides) => thrownBy(() => createApp({ modules, overrides }));
const inModule = (manifest, overrides) => inApp([named('m', manifest)], overrides);

describe('the subject of a fault in a module', () => {
  it('is the service, with each dependency that it cannot see', () => {
    const other = named('other', { providers: [needing(C), needing(D)], exports: [D] });
    expect(inApp([other, named('m', { providers: [needing(A, B, C, D)] })])).toEqual([
      { code: 'missing-provider', module: 'm', name: 'A', needs: 'B' },
      { code: 'not-exported', module: 'm', name: 'A', needs: 'C' },
      { code: 'missing-provider', module: 'm', name: 'A', needs: 'D' },
    ]);
  });

  it('is the collection, for a contribution', () => {
    expect(inModule({ contributes: [contribute(Items, [A], () => 1)] })).toEqual([
      { code: 'missing-provider', module: 'm', name: 'Items', needs: 'A' },
    ]);
  });

  it('tells an empty export from an unfilled port of the same key', () => {
    expect(inModule({ requires: [A], exports: [A] })).toEqual([
      { code: 'missing-provider', module: 'm', name: 'A' },
      { code: 'missing-provider', module: 'm', name: 'A', needs: 'A' },
    ]);
  });

  it('is the key that is provided twice, or that the container fills', () => {
    expect(inModule({ providers: [needing(A), needing(A), needing(Items)] })).toEqual([
      { code: 'duplicate-provider', module: 'm', name: 'A' },
      { code: 'duplicate-provider', module: 'm', name: 'Items' },
    ]);
  });

  it('tells apart cycles that start alike, by the service that closes each', () => {
    expect(inModule({ providers: [needing(A, B), needing(B, A, C), needing(C, A)] })).toEqual([
      { code: 'provider-cycle', module: 'm', name: 'A', needs: 'B' },
      { code: 'provider-cycle', module: 'm', name: 'A', needs: 'C' },
    ]);
  });

  it('tells apart cycles that contributions to one collection close', () => {
    const hub = named('m', { providers: [needing(A, Items)], exports: [A] });
    const spoke = (name) =>
      named(name, { imports: [hub], contributes: [contribute(Items, [A], () => 1)] });
    expect(inApp([spoke('x'), spoke('y')]).map(({ needs }) => needs)).toEqual([
      'a contribution to Items (in x)',
      'a contribution to Items (in y)',
    ]);
  });

  it('is the holder, with each dependency that leads to a scoped service', () => {
    const providers = [needing(A, B, C), transient(B, [C], () => ({})), scopedKey(C)];
    expect(inModule({ providers })).toEqual([
      { code: 'captive-dependency', module: 'm', name: 'A', needs: 'B' },
      { code: 'captive-dependency', module: 'm', name: 'A', needs: 'C' },
    ]);
  });

  it('is the top of a chain that is too deep', () => {
    const keys = Array.from({ length: 1001 }, (_, at) => token(`K${at}`).of());
    const providers = keys.map((key, at) => needing(key, ...keys.slice(at + 1, at + 2)));
    expect(inModule({ providers })).toEqual([{ code: 'chain-too-deep', module: 'm', name: 'K0' }]);
  });

  it('is the module, for a second of its name or a malformed list', () => {
    expect(inApp([named('m'), named('m')])).toEqual([
      { code: 'duplicate-module', module: 'm', name: 'm' },
    ]);
    expect(inModule({ imports: [undefined], exports: [undefined] })).toEqual([
      { code: 'invalid-manifest', module: 'm', name: 'm', needs: 'imports' },
      { code: 'invalid-manifest', module: 'm', name: 'm', needs: 'exports' },
    ]);
  });

  it('is the intent, flag or message', () => {
    const ask = request('ask').of();
    const declaring = (name) =>
      named(name, {
        intents: [intent('left').of()],
        contributes: [
          contribute(DeclaredFlags, defineFlag('beta', true)),
          handle(ask, [], () => 1),
        ],
      });
    const sender = named('c', { contributes: [sends(request('lost').of())] });
    expect(inApp([declaring('a'), declaring('b'), sender])).toEqual([
      { code: 'unmapped-intent', module: 'a', name: 'left' },
      { code: 'duplicate-intent', module: 'b', name: 'left' },
      { code: 'duplicate-flag', module: 'b', name: 'beta' },
      { code: 'duplicate-handler', module: 'b', name: 'ask' },
      { code: 'missing-handler', module: 'c', name: 'lost' },
    ]);
  });
});

describe('the subject of a fault in the overrides', () => {
  const providers = [needing(A, B), needing(B), scopedKey(C)];

  it.each([
    [{ code: 'unknown-override', name: 'D' }, [needing(D)]],
    [{ code: 'unknown-override', name: 'Items' }, [needing(Items)]],
    [{ code: 'duplicate-provider', name: 'B' }, [needing(B), needing(B)]],
    [{ code: 'missing-provider', module: 'm', name: 'B', needs: 'D' }, [needing(B, D)]],
    [{ code: 'captive-dependency', module: 'm', name: 'A', needs: 'C' }, [needing(A, C)]],
    [{ code: 'provider-cycle', module: 'm', name: 'A', needs: 'A' }, [needing(A, A)]],
    [{ code: 'provider-cycle', module: 'm', name: 'A', needs: 'B' }, [needing(B, A)]],
    [{ code: 'invalid-manifest', name: 'The app', needs: 'overrides' }, [undefined]],
  ])('says so for %j', (fault, overrides) => {
    expect(inModule({ providers }, overrides)).toEqual([{ ...fault, isOverride: true }]);
  });
});

it('gives the key as the subject of a failed lookup', () => {
  const app = createApp({ modules: [named('m', { providers: [scopedKey(A)], exports: [A] })] });
  expect(thrownBy(() => app.get(A))).toEqual([{ code: 'scope-required', name: 'A' }]);
  expect(thrownBy(() => app.get(B))).toEqual([{ code: 'missing-provider', name: 'B', needs: 'B' }]);
});
