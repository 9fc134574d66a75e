import { renderScreen } from '@mortise/testing/react';
import { screen } from '@testing-library/react';
import { expect, it } from 'vitest';
import { __manifest__, __camel__Route } from './index.ts';

it('shows its heading at its route', async () => {
  await using _feature = await renderScreen(__manifest__, __camel__Route.to());
  const heading = await screen.findByRole('heading', { level: 1 }, { timeout: 15_000 });
  expect(heading.textContent).toBe('__title__');
});
