import { ok, scoped, singleton } from '@mortise/core';
import { Graphql } from '@mortise/graphql';
import { Http, HttpConfig } from '@mortise/http';
import { defineRoute, RouteAccess } from '@mortise/router';
import { renderScreen } from '@mortise/testing/react';
import { signal } from '@preact/signals-core';
import { act, screen } from '@testing-library/react';
import { Profiler } from 'react';
import { expect, it, vi } from 'vitest';
import { ordersModule, ordersRoute } from './index.ts';

const rendered = vi.hoisted(() => []);
vi.mock('./order-row.tsx', async (original) => {
  const { OrderRow } = await original();
  return {
    OrderRow: (props) => (
      <Profiler id={props.id} onRender={(id) => rendered.push(id)}>
        <OrderRow {...props} />
      </Profiler>
    ),
  };
});

const signInRoute = defineRoute({ name: 'sign-in', path: '/sign-in', public: true });
const sampleOrder = (id) => ({
  id,
  number: id,
  status: 'placed',
  version: 1,
  lines: [],
  placedAt: '2026-01-01T12:00:00Z',
  total: { amount: 100, currency: 'EUR' },
});

it('renders one row of ten when one status changes', async () => {
  const items = Array.from({ length: 10 }, (_, index) => sampleOrder(String(1001 + index)));
  const news = Promise.withResolvers();
  const status = signal('signed-in');
  await using _orders = await renderScreen(ordersModule, ordersRoute.to(), {
    overrides: [
      singleton(HttpConfig, [], () => ({ baseUrl: '/api' })),
      singleton(RouteAccess, [], () => ({ status, signIn: signInRoute.to() })),
      scoped(Http, [], () => ({
        call: async () => ok({ items, total: 10, page: 1, pageCount: 1 }),
      })),
      scoped(Graphql, [], () => ({
        async *subscribe() {
          yield ok({ orderChanged: await news.promise });
        },
      })),
    ],
  });
  expect(await screen.findAllByText('Placed', {}, { timeout: 30_000 })).toHaveLength(10);

  rendered.length = 0;
  await act(async () => news.resolve({ id: '1004', number: '1004', status: 'packed', version: 2 }));
  expect((await screen.findByText('Packed')).closest('li').textContent).toContain('Order 1004');
  expect(rendered).toEqual(['1004']);
});
