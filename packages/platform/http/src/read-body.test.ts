import { expect, it } from 'vitest';
import { textOf } from './read-body.ts';

it('reads a character that is split between chunks, and drops a byte-order mark', () => {
  const bytes = new TextEncoder().encode('\uFEFFé€🫖');
  expect(textOf(Array.from(bytes, (byte) => Uint8Array.of(byte)))).toBe('é€🫖');
});
