import { startModule } from '@mortise/testing';
import { expect, it } from 'vitest';
import { __manifest__, __pascal__Store } from './index.ts';

it('keeps items in the order that they were added', async () => {
  await using data = await startModule(__manifest__);
  const store = data.get(__pascal__Store);
  store.add('first');
  store.add('second');
  expect(store.peek()).toEqual(['first', 'second']);
});
