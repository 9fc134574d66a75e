import { expect, it, vi } from 'vitest';
import {
  collection,
  contribute,
  createApp,
  defineModule,
  scoped,
  singleton,
  token,
} from '../index.ts';

const Items = collection('Items').of();
const [A, B] = ['A', 'B'].map((name) => token(name).of());
const adding = (name, more) =>
  defineModule({ name, contributes: [contribute(Items, name)], ...more });

it('holds what modules contribute, imports first and then as listed', () => {
  const shared = adding('shared');
  const modules = [adding('one', { imports: [shared] }), adding('two', { imports: [shared] })];
  expect(createApp({ modules }).get(Items)).toEqual(['shared', 'one', 'two']);
});

it('is empty when nothing is contributed', () => {
  const reader = defineModule({
    name: 'reader',
    providers: [singleton(A, [Items, Items.entries], (...both) => both)],
    exports: [A],
  });
  const app = createApp({ modules: [reader] });
  expect([app.get(Items), app.get(A)]).toEqual([[], [[], []]]);
});

it('builds an item from private services, once for the app or once for each scope', async () => {
  const module = defineModule({
    name: 'm',
    providers: [singleton(A, [], () => 'a'), scoped(B, [], () => 'b')],
    contributes: [contribute(Items, [A], (a) => ({ a })), contribute(Items, [B], (b) => ({ b }))],
  });
  const app = createApp({ modules: [module] });
  const [one, two] = [(await app.openScope()).get(Items), (await app.openScope()).get(Items)];
  expect(one).toEqual([{ a: 'a' }, { b: 'b' }]);
  expect(one[0]).toBe(two[0]);
  expect(one[1]).not.toBe(two[1]);
});

it('disposes a built item, and never a ready-made one', async () => {
  const [ready, built] = [1, 2].map(() => ({ [Symbol.dispose]: vi.fn() }));
  const contributes = [contribute(Items, ready), contribute(Items, [], () => built)];
  const app = createApp({ modules: [defineModule({ name: 'm', contributes })] });
  app.get(Items);
  await app.stop();
  expect(ready[Symbol.dispose]).not.toHaveBeenCalled();
  expect(built[Symbol.dispose]).toHaveBeenCalledOnce();
});

it("includes a scope's modules in that scope alone", async () => {
  const app = createApp({ modules: [adding('app')] });
  const scope = await app.openScope({ modules: [adding('extra')] });
  expect(scope.get(Items)).toEqual(['app', 'extra']);
  expect(app.get(Items)).toEqual(['app']);
});

it('lists its entries unbuilt, even at the root and to a service that the items need', async () => {
  const factory = vi.fn((dispatcher, b) => ({ dispatcher, b }));
  const module = defineModule({
    name: 'm',
    providers: [singleton(A, [Items.entries], (list) => ({ list })), scoped(B, [], () => 'b')],
    exports: [A],
    contributes: [contribute(Items, [A, B], factory, 'subject')],
  });
  const app = createApp({ modules: [module] });
  const [entry] = app.get(A).list;
  expect([entry.module, entry.subject]).toEqual([module, 'subject']);
  expect(factory).not.toHaveBeenCalled();
  expect((await app.openScope()).get(entry.key)).toEqual({ dispatcher: app.get(A), b: 'b' });
});

it('adds the faults of its own check to the WiringError', () => {
  const check = (entries, app) =>
    entries.map(({ module, subject }) => ({
      code: 'custom',
      message: `${module.name} ${subject} ${app.provides(A)} ${app.entries(Items).length}`,
    }));
  const Checked = collection('Checked').of({ check });
  const module = defineModule({ name: 'm', contributes: [contribute(Checked, 'x')] });
  expect(() => createApp({ modules: [module, adding('other')] })).toThrow('custom: m x false 1');
});

it("refuses the key of an entry outside the scope that has the entry's module", async () => {
  const app = createApp({ modules: [] });
  const late = defineModule({ name: 'late', contributes: [contribute(Items, 'item')] });
  const scope = await app.openScope({ modules: [late] });
  const [{ key }] = scope.get(Items.entries);
  expect(scope.get(key)).toBe('item');
  expect(app.find(key)).toBeUndefined();
  expect(() => app.get(key)).toThrow('a contribution to Items from late');
});

it('says that a collection cannot be overridden, though a module contributes to it', () => {
  const modules = [defineModule({ name: 'm', contributes: [contribute(Items, 'item')] })];
  expect(() => createApp({ modules, overrides: [singleton(Items, [], () => [])] })).toThrow(
    'Items, which the container fills itself',
  );
});

it('refuses a provider for a collection, which contributions would silently replace', () => {
  const module = defineModule({ name: 'm', providers: [singleton(Items, [], () => [])] });
  expect(() => createApp({ modules: [module] })).toThrow('m provides Items, which the container');
});
