import { expect, it } from 'vitest';
import { EntityStore } from './index.ts';
import { record } from './state.fixture.ts';

function setUp() {
  const store = new EntityStore(({ id }) => id);
  store.put(['a', 'b'].map((id) => ({ id, n: 0 })));
  return store;
}
const to = (n) => (entity) => ({ ...entity, n });

it('tells only those who watch the record that changed', () => {
  const store = setUp();
  const seen = [store.entity('a'), store.entity('a'), store.entity('b'), store.ids].map(record);
  store.put([
    { id: 'a', n: 1 },
    { id: 'b', n: 0 },
  ]);
  expect(seen.map(({ length }) => length)).toEqual([2, 2, 1, 1]);
});

it('follows a record that arrives, leaves and returns', () => {
  const store = setUp();
  const seen = record(store.entity('c'));
  store.put([{ id: 'c' }, { id: 'c' }]);
  store.remove('c');
  store.remove('a');
  store.put([{ id: 'c' }]);
  expect(seen).toEqual([undefined, { id: 'c' }, undefined, { id: 'c' }]);
  expect(store.ids.peek()).toEqual(['b', 'c']);
});

it('takes an update back, unless the record has changed since', () => {
  const store = setUp();
  store.update('a', to(1))();
  expect(store.entity('a').peek().n).toBe(0);
  const rollBack = store.update('a', to(1));
  store.put([{ id: 'a', n: 5 }]);
  rollBack();
  expect(store.entity('a').peek().n).toBe(5);
});

it('refuses an update that changes the id', () => {
  expect(() => setUp().update('a', () => ({ id: 'z' }))).toThrow('changed the id of a');
});
