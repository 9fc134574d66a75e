import { defineModule, intent, singleton, token } from '@mortise/core';
import { useService } from '@mortise/react';
import {
  defineRoute,
  Router,
  routerModule,
  screen as routeScreen,
  useRoute,
} from '@mortise/router';
import { screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { expect, it } from 'vitest';
import { renderScreen } from './index.ts';

const Label = token('Label').of();
const selected = intent('shelf.selected').of();
const shelfRoute = defineRoute({ name: 'shelf', path: '/shelf/:slug', public: true });

function Shelf() {
  const link = useService(Router).link(selected(useRoute(shelfRoute)));
  return <a {...link}>{useService(Label)}</a>;
}
const shelfModule = defineModule({
  name: 'shelf',
  imports: [routerModule],
  providers: [singleton(Label, [], () => 'Real')],
  contributes: [routeScreen(shelfRoute, async () => ({ default: Shelf }))],
  intents: [selected],
});

it('renders a route, and records an intent when its link is followed', async () => {
  const overrides = [singleton(Label, [], () => 'Fake')];
  await using shelf = await renderScreen(shelfModule, shelfRoute.to({ slug: 'jug' }), {
    overrides,
  });
  const link = await screen.findByRole('link', { name: 'Fake' });
  expect(shelf.intents).toEqual([]);
  await userEvent.click(link);
  await expect.poll(() => shelf.intents).toEqual([selected({ slug: 'jug' })]);
});

it('renders an element inside the module, and records what it emits', async () => {
  function Emit() {
    const { emit } = useService(Router);
    return <button onClick={() => emit(selected({ slug: 'vase' }))}>{useService(Label)}</button>;
  }
  await using shelf = await renderScreen(shelfModule, <Emit />);
  await userEvent.click(await screen.findByRole('button', { name: 'Real' }));
  await expect.poll(() => shelf.intents).toEqual([selected({ slug: 'vase' })]);
});
