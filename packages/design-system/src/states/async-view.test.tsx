import { cleanup, render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { afterEach, expect, test, vi } from 'vitest';
import { AsyncView } from './async-view.tsx';

afterEach(cleanup);

const labels = {
  loading: 'Loading',
  failed: 'Failed.',
  retry: 'Retry',
  refreshing: 'Refreshing',
  stale: 'Stale.',
  offline: 'Offline.',
};
const error = new Error('Not for readers');
const view = (state) => (
  <AsyncView value={{ error: null, isFetching: false, ...state }} labels={labels} empty="Nothing">
    {(data) => <p>{String(data)}</p>}
  </AsyncView>
);

test.each([
  ['Loading', { isFetching: true }],
  ['Failed.Retry', { error }],
  ['Offline.Retry', { isPaused: true }],
  ['Nothing', { data: [] }],
  ['0', { data: 0 }],
  ['null', { data: null }],
  ['RefreshingMug', { data: ['Mug'], isFetching: true }],
  ['Stale.RetryMug', { data: ['Mug'], error }],
  ['Offline.RetryMug', { data: ['Mug'], isPaused: true }],
])('it shows %s for %j', (text, state) => {
  expect(render(view(state)).container.textContent.trim()).toBe(text);
});

test('data stays mounted through a refresh and its failure', () => {
  const { rerender } = render(view({ data: 'Mug' }));
  const shown = screen.getByText('Mug');
  rerender(view({ data: 'Mug', isFetching: true }));
  rerender(view({ data: 'Mug', error }));
  expect(screen.getByText('Mug')).toBe(shown);
});

test.each([undefined, 'Mug'])('retry refetches with no arguments when data is %s', async (data) => {
  const refetch = vi.fn();
  render(view({ data, error, refetch }));
  await userEvent.click(screen.getByRole('button'));
  expect(refetch.mock.calls).toEqual([[]]);
});
