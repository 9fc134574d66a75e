import { renderScreen } from '@mortise/testing/react';
import { Steps } from '@__scope__/d-steps';
import { fireEvent, screen } from '@testing-library/react';
import { expect, it } from 'vitest';
import { stepModule, stepRoute } from './index.ts';

it('marks its step as done', async () => {
  await using step = await renderScreen(stepModule, stepRoute.to({ id: 'check' }));
  fireEvent.click(await screen.findByRole('switch', { name: 'Done' }, { timeout: 15_000 }));
  expect(step.get(Steps).peek()[0]).toMatchObject({ id: 'check', isDone: true });
});
