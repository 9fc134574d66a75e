import { renderScreen } from '@mortise/testing/react';
import { fireEvent, screen } from '@testing-library/react';
import { expect, it } from 'vitest';
import { checklistModule, checklistRoute } from './index.ts';
import { stepSelected } from './intents.ts';

it('says which step was selected', async () => {
  await using checklist = await renderScreen(checklistModule, checklistRoute.to());
  fireEvent.click(await screen.findByText('Add a feature', {}, { timeout: 15_000 }));
  await expect.poll(() => checklist.intents).toEqual([stepSelected({ id: 'feature' })]);
});
