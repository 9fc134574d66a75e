import {
  coreModule,
  createApp,
  createMemoryAdapter,
  err,
  ok,
  singleton,
  StorageAdapter,
} from '@mortise/core';
import { AppProvider, useWatch } from '@mortise/react';
import { act, cleanup, render, screen } from '@testing-library/react';
import { StrictMode } from 'react';
import { afterEach, expect, it } from 'vitest';
import { EntityStore, queryModule } from '../index.ts';
import { manual } from '../state.fixture.ts';
import { useQuery } from './index.ts';

afterEach(cleanup);

async function showFirstPage(keepPrevious) {
  const fetch = manual();
  const overrides = [singleton(StorageAdapter, [], createMemoryAdapter)];
  const app = createApp({ modules: [coreModule, queryModule], overrides });
  function Pager({ page }) {
    const options = { key: [page], fetch: (signal) => fetch(page, signal) };
    const { data, error, isFetching } = useQuery(options, { keepPrevious });
    return <p>{`${data ?? error?.kind ?? 'nothing'}${isFetching ? '…' : ''}`}</p>;
  }
  const at = (page) => (
    <StrictMode>
      <AppProvider app={app}>
        <Pager page={page} />
      </AppProvider>
    </StrictMode>
  );
  const { rerender } = render(at(1));
  const answer = (result) => act(async () => fetch.calls.at(-1).resolve(result));
  await screen.findByText('nothing…');
  await answer(ok('one'));
  await screen.findByText('one');
  return { answer, calls: fetch.calls, turnTo: (page) => rerender(at(page)) };
}
const text = () => screen.getByRole('paragraph').textContent;

it('asks again for a new key, and not for a new render', async () => {
  const { turnTo, calls } = await showFirstPage(false);
  const count = calls.length;
  turnTo(1);
  expect(calls).toHaveLength(count);
  turnTo(2);
  expect([text(), calls.at(-1).args[0]]).toEqual(['nothing…', 2]);
});

it('keeps the previous page on request, until the next one arrives or fails', async () => {
  const { turnTo, answer } = await showFirstPage(true);
  turnTo(2);
  turnTo(3);
  expect(text()).toBe('one…');
  await answer(ok('three'));
  await screen.findByText('three');
  turnTo(4);
  expect(text()).toBe('three…');
  await answer(err({ kind: 'network' }));
  await screen.findByText('network');
});

it('renders one row again when one entity changes', () => {
  const store = new EntityStore(({ id }) => id);
  store.put([{ id: 'a' }, { id: 'b' }]);
  const renders = [];
  function Row({ id }) {
    renders.push(id);
    return useWatch(store.entity(id)).note;
  }
  function List() {
    renders.push('list');
    return useWatch(store.ids).map((id) => <Row key={id} id={id} />);
  }
  render(<List />);
  act(() => void store.update('b', (row) => ({ ...row, note: 'changed' })));
  expect(renders).toEqual(['list', 'a', 'b', 'b']);
});
