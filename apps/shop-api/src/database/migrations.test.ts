import { hash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

/** Add each migration here when it is released. */
const released = [
  {
    tag: '0000_shop',
    when: 1797835957999,
    sha256: 'ee3dbd2a473fb53da071d311a0f0ba763ffc753fb70e7f529583c9d6d280b373',
  },
];

const read = (path) => readFileSync(new URL(`../../migrations/${path}`, import.meta.url));
const { entries } = JSON.parse(read('meta/_journal.json'));

test('a released migration is never edited, since no database would run it again', () => {
  const today = entries.map(({ tag, when }) => ({
    tag,
    when,
    sha256: hash('sha256', read(`${tag}.sql`)),
  }));
  expect(today.slice(0, released.length), 'Undo the edit, and add a migration').toEqual(released);
});

test('each migration is dated after the one before, since Drizzle skips one that is not', () => {
  const dates = entries.map(({ when }) => when);
  expect(dates).toEqual([...new Set(dates)].toSorted((a, b) => a - b));
});
