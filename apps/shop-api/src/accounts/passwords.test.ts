import { scrypt } from 'node:crypto';
import { expect, test, vi } from 'vitest';
import { Passwords } from './passwords.ts';

vi.mock('node:crypto', async (original) => {
  const crypto = await original();
  return { ...crypto, scrypt: vi.fn(crypto.scrypt) };
});

test('salts a hash, and checks it at its own cost and in any Unicode form', async () => {
  const [usual, cheap] = [new Passwords({ scryptCost: 15 }), new Passwords({ scryptCost: 4 })];
  const hash = await usual.hash('caf\u00e9-sample');
  expect(await cheap.matches('cafe\u0301-sample', hash)).toBe(true);
  expect(await cheap.matches('cafe-sample', hash)).toBe(false);
  expect(await cheap.hash('sample')).not.toBe(await cheap.hash('sample'));
});

test('does the same work when there is no hash to check', async () => {
  const passwords = new Passwords({ scryptCost: 6 });
  const hash = await passwords.hash('sample');
  scrypt.mockClear();
  await passwords.matches('wrong', hash);
  expect(await passwords.matches('wrong', undefined)).toBe(false);
  expect(scrypt.mock.calls.map(([, , , { N }]) => N)).toEqual([64, 64]);
});
