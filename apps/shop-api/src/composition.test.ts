import { createApp } from '@mortise/core';
import { expect, test, vi } from 'vitest';

test('can be loaded and checked whatever the environment holds', async () => {
  vi.stubEnv('DATABASE_URL', 'not a URL');
  const { modules, overrides } = await import('./composition.ts');
  expect(() => createApp({ modules, overrides })).not.toThrow();
});
