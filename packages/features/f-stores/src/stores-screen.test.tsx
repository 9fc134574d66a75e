import { err, ok, provideConfig, singleton } from '@mortise/core';
import { HttpConfig } from '@mortise/http';
import { renderScreen } from '@mortise/testing/react';
import { LocationConfig, Locator } from '@shop/d-stores';
import { demoOverrides } from '@shop/d-stores/demo';
import { fireEvent, screen } from '@testing-library/react';
import { expect, it, vi } from 'vitest';
import { storesModule, storesRoute } from './index.ts';

async function locate(fix, stop = () => {}) {
  const stores = await renderScreen(storesModule, storesRoute.to(), {
    overrides: [
      ...demoOverrides,
      ...provideConfig([LocationConfig], {}),
      singleton(HttpConfig, [], () => ({ baseUrl: '/api' })),
      singleton(Locator, [], () => (listener) => (listener(fix), stop)),
    ],
  });
  fireEvent.click(await screen.findByRole('button', { name: 'Sort by distance from me' }));
  return stores;
}

it('puts the nearest store first, and stops following when the screen goes', async () => {
  const stop = vi.fn();
  const stores = await locate(ok({ latitude: 38.7, longitude: -9.1 }), stop);
  const [nearest] = await screen.findAllByRole('listitem');
  expect(nearest.textContent).toMatch(/[\d.]+ km.*Portugal/);
  await stores.stop();
  expect(stop).toHaveBeenCalledOnce();
});

it('still lists the stores when the visitor refuses their position', async () => {
  await using _stores = await locate(err({ kind: 'refused' }));
  expect((await screen.findByRole('alert')).textContent).toContain('in order of name');
  expect((await screen.findAllByRole('listitem')).length).toBeGreaterThan(1);
});
