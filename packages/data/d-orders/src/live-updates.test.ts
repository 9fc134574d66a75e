import { expect, it } from 'vitest';
import { liveUpdates } from './live-updates.ts';

it('subscribes once for all its watchers, and only while there are any', () => {
  const opened = [];
  const live = liveUpdates(
    { follow: (_, { signal }) => new Promise(() => opened.push(signal)) },
    {},
  );
  const isOpen = () => opened.map((signal) => !signal.aborted);
  expect(live.value).toBe('connecting');
  expect(isOpen()).toEqual([]);
  const [first, second] = [live.subscribe(() => {}), live.subscribe(() => {})];
  first();
  expect(isOpen()).toEqual([true]);
  second();
  live.subscribe(() => {});
  expect(isOpen()).toEqual([false, true]);
});

it('says so when the subscription ends by itself', async () => {
  const live = liveUpdates({ follow: async () => {} }, {});
  live.subscribe(() => {});
  await expect.poll(() => live.value).toBe('stopped');
});
