import { AppStorage, defineStored } from '@mortise/core';
import { describe, expect, it } from 'vitest';
import * as z from 'zod/mini';
import { PersistedState, UserStorage } from '../index.ts';
import { device, drained } from '../state.fixture.ts';

const count = defineStored({ key: 'count', schema: z.int(), version: 1 });
const open = (adapter) => new PersistedState(new AppStorage(adapter), count, 0);

describe('persisted state', () => {
  it('starts at its initial value, and applies an early update to the stored one', async () => {
    const { tab } = device();
    await open(tab()).set(5);
    const state = open(tab());
    expect(state.peek()).toBe(0);
    await state.update((n) => n + 1);
    expect(await new AppStorage(tab()).read(count)).toBe(6);
  });

  it('keeps a value that was set before the stored one arrived', async () => {
    const { tab } = device();
    await new AppStorage(tab()).write(count, 5);
    const state = open(tab());
    await Promise.all([state.set(9), state.ready]);
    expect(state.peek()).toBe(9);
  });

  it('follows another tab without writing back, until it closes', async () => {
    const { tab } = device();
    const [here, there] = [tab(), new AppStorage(tab())];
    const state = open(here);
    await there.write(count, 1);
    await expect.poll(() => state.peek()).toBe(1);
    await there.remove(count);
    await expect.poll(() => state.peek()).toBe(0);
    state[Symbol.dispose]();
    await there.write(count, 2);
    await state.set(3);
    await drained();
    expect([state.peek(), here.writes]).toEqual([0, []]);
  });

  it('keeps a change in memory when storage is full', async () => {
    const state = open({ ...device().tab(), set: () => Promise.reject(new Error('full')) });
    expect((await state.set(1)).error.kind).toBe('unavailable');
    expect(state.peek()).toBe(1);
  });
});

describe('user storage', () => {
  const ada = { user: 'ada' };

  it('keeps users and modes apart, and wipes only its own', async () => {
    const storage = new AppStorage(device().tab());
    const owners = [ada, { ...ada, mode: 'demo' }, { user: 'ada/x' }, { user: 'guest' }, undefined];
    const all = owners.map((owner) => new UserStorage(storage, owner));
    await Promise.all(all.map((each, i) => each.write(count, i)));
    await new UserStorage(storage, ada).wipe();
    expect(await Promise.all(all.map((each) => each.read(count)))).toEqual([undefined, 1, 2, 3, 4]);
  });

  it('lets no write under way or late bring back what was wiped', async () => {
    const { tab, disk } = device();
    const mine = new UserStorage(new AppStorage(tab()), ada);
    const [, , late] = await Promise.all([mine.write(count, 1), mine.wipe(), mine.write(count, 2)]);
    expect([late.isErr(), await disk.keys()]).toEqual([true, []]);
  });

  it('takes back what another tab wrote before it heard of the wipe', async () => {
    const { tab, disk } = device();
    const [here, there] = [tab(), tab()].map((each) => new UserStorage(new AppStorage(each), ada));
    await drained();
    await here.wipe();
    expect((await there.write(count, 1)).isOk()).toBe(true);
    await expect.poll(() => disk.keys()).toEqual([]);
    expect((await there.write(count, 2)).isErr()).toBe(true);
  });
});
