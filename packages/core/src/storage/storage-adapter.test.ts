import { expect, it } from 'vitest';
import { adapterContract } from './adapter-contract.fixture.ts';
import { createMemoryAdapter } from './storage-adapter.ts';

it.each(Object.entries(adapterContract))('%s', async (_title, run) => {
  const adapter = createMemoryAdapter();
  const { seen, due } = await run(() => adapter);
  expect(seen).toEqual(due);
});
