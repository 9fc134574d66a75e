import { startModule } from '@mortise/testing';
import { expect, it } from 'vitest';
import { Steps, stepsDataModule } from './index.ts';

it('marks one step, and leaves the others', async () => {
  await using data = await startModule(stepsDataModule);
  const steps = data.get(Steps);
  steps.mark('feature', true);
  expect(steps.peek().map(({ isDone }) => isDone)).toEqual([false, true, false, false]);
});
