import { act, cleanup, render } from '@testing-library/react';
import { Activity, StrictMode, useEffect } from 'react';
import { afterEach, expect, it } from 'vitest';
import { useOwned } from './index.ts';

afterEach(cleanup);

it('makes one instance for each set of dependencies, and never shows a disposed one', async () => {
  const log = [];
  const seenDisposed = new Set();
  const create = (id) => {
    log.push(`make ${id}`);
    return { [Symbol.dispose]: () => log.push(`dispose ${id}`) };
  };
  function Owner({ id }) {
    const holder = useOwned(() => create(id), [id]);
    useEffect(() => void seenDisposed.add(log.includes(`dispose ${id}`)), [holder, id]);
    return id;
  }
  const ui = (id, mode) => (
    <Activity mode={mode}>
      <Owner id={id} />
    </Activity>
  );
  const view = render(ui('a', 'visible'), { wrapper: StrictMode });
  for (const mode of ['hidden', 'visible']) await act(async () => view.rerender(ui('a', mode)));
  expect(log).toEqual(['make a']);
  for (const mode of ['visible', 'hidden']) await act(async () => view.rerender(ui('b', mode)));
  await act(async () => view.unmount());
  expect(log).toEqual(['make a', 'make b', 'dispose a', 'dispose b']);
  expect([...seenDisposed]).toEqual([false]);
});
