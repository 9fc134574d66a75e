import { expect, test } from 'vitest';
import { inAppAddress, isCallback } from './address.ts';

const home = new URL('https://app.example/shop');
const callback = new URL('https://app.example/shop/callback');

test('an in-app address keeps its query and fragment', () => {
  expect(inAppAddress('/shop/a?b=1#c', home, callback).href).toBe(
    'https://app.example/shop/a?b=1#c',
  );
});

test.each([
  '//other.example/shop/',
  '/\\other.example',
  'javascript:void 0',
  '/shopping',
  '/shop/../admin',
  'http://',
  '/shop/callback?code=1&state=2',
  undefined,
])('%s falls back to home', (wanted) => {
  expect(inAppAddress(wanted, home, callback)).toBe(home);
});

test("another page's `code` and `state` are not a callback", () => {
  expect(isCallback(new URL('/shop/voucher?code=1&state=2', home), callback)).toBe(false);
});
