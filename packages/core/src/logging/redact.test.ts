import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { redact } from './redact.ts';

it.each(
  [
    { PASSWORD: 'hush' },
    { deep: [{ refresh_token: 'hush', 'X-Api-Key': 'hush' }] },
    new Headers({ Authorization: 'hush' }),
    new Map([['Set-Cookie', 'hush']]),
    new URLSearchParams('client_secret=hush'),
    [['cookie', 'hush']],
    new URL('postgres://shop:hush@localhost/?access_token=hush'),
    'sent Bearer hush',
    'Cookie: a=hush; b=hush',
    'got eyJhush.hush.hush',
    '{"password":"a \\" hush"}',
    new Error('x', { cause: Object.assign(new Error('/?token=hush'), { token: 'hush' }) }),
  ].map((value) => [value]),
)('hides the secret in sample %#', (value) => {
  const text = JSON.stringify(redact(value));
  expect(text).toContain('[redacted]');
  expect(text).not.toContain('hush');
});

it('keeps the stacks and causes of errors', () => {
  const error = new AggregateError([new RangeError('inner')], 'outer', {
    cause: new Error('root'),
  });
  expect(redact(error)).toMatchObject({
    name: 'AggregateError',
    stack: error.stack,
    cause: { message: 'root' },
    errors: [{ name: 'RangeError' }],
  });
});

it('survives cycles, BigInt and getters that throw, and keeps what is merely shared', () => {
  const shared = { n: 1n };
  const value = {
    a: shared,
    b: shared,
    get bad() {
      throw new Error('boom');
    },
  };
  value.self = value;
  expect(redact(value)).toEqual({
    a: { n: '1' },
    b: { n: '1' },
    bad: '[unreadable]',
    self: '[circular]',
  });
});

it('bounds values that are very long, wide or deep', () => {
  let wide = 'x'.repeat(10_000_000);
  for (let i = 0; i < 50; i++) wide = Array.from({ length: 1000 }, () => wide);
  const value = { text: 'x'.repeat(10_000_000), bytes: new Uint8Array(1e7), wide };
  expect(JSON.stringify(redact(value)).length).toBeLessThan(600_000);
  expect(redact(value).bytes).toBe('[10000000 bytes]');
});

it('makes anything fit for JSON', async () => {
  const anything = fc.anything({
    withBigInt: true,
    withDate: true,
    withMap: true,
    withSet: true,
    withNullPrototype: true,
    withTypedArray: true,
  });
  await fc.assert(
    fc.property(anything, (value) => {
      expect(JSON.stringify([redact(value)])).not.toContain('[unreadable]');
    }),
    { seed: 1 },
  );
});
