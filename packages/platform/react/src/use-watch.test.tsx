import { signal } from '@preact/signals-core';
import { act, cleanup, render, renderHook } from '@testing-library/react';
import { startTransition, StrictMode, useEffect, useLayoutEffect, useState } from 'react';
import { afterEach, expect, it, vi } from 'vitest';
import { createStore } from 'zustand/vanilla';
import { useListener, useWatch } from './index.ts';

afterEach(cleanup);

const stores = {
  'a signal': (state) => {
    const source = signal(state);
    return [source, (next) => (source.value = next)];
  },
  'a zustand store': (state) => {
    const source = createStore(() => state);
    return [source, (next) => source.setState(next)];
  },
  'an actor, whose subscription is an object': (state) => {
    const inner = signal(state);
    const subscribe = (listener) => ({ unsubscribe: inner.subscribe(listener) });
    return [{ getSnapshot: () => inner.peek(), subscribe }, (next) => (inner.value = next)];
  },
};

it.each(Object.keys(stores))('renders only the watchers of what changed in %s', (kind) => {
  const [source, set] = stores[kind]({ a: 0, b: 0 });
  const renders = { parent: 0, a: 0, b: 0 };
  const count = (name) => renders[name]++;
  function Part({ name }) {
    count(name);
    return useWatch(source, (state) => state[name]);
  }
  function Parent() {
    count('parent');
    return ['a', 'b'].map((name) => <Part key={name} name={name} />);
  }
  const { container } = render(<Parent />);
  act(() => void set({ a: 1, b: 0 }));
  expect(container.textContent).toBe('10');
  expect(renders).toEqual({ parent: 1, a: 2, b: 1 });
});

it('keeps a selection that `isEqual` finds unchanged', () => {
  const source = signal({ tags: ['a'], other: 0 });
  const sameItems = (a, b) => a.join() === b.join();
  const { result } = renderHook(() => useWatch(source, ({ tags }) => [...tags], sameItems));
  const first = result.current;
  act(() => void (source.value = { tags: ['a'], other: 1 }));
  expect(result.current).toBe(first);
});

it('shows a change made between render and subscription', () => {
  const source = createStore(() => 'early');
  const Changer = () => useLayoutEffect(() => source.setState('late'), []);
  const Watcher = () => [useWatch(source), <Changer key="changer" />];
  expect(render(<Watcher />).container.textContent).toBe('late');
});

it('does not tear when the store changes in the middle of a concurrent render', async () => {
  const source = createStore(() => 'a');
  const committed = [];
  const Watcher = () => useWatch(source);
  const Meddler = () => source.setState('b');
  function Row() {
    useLayoutEffect(() => void committed.push(document.body.textContent));
    return [<Watcher key="1" />, <Meddler key="2" />, <Watcher key="3" />];
  }
  function Later() {
    const [isShown, show] = useState(false);
    useEffect(() => startTransition(() => show(true)), []);
    return isShown && <Row />;
  }
  await act(async () => render(<Later />));
  expect(committed).toEqual(['bb']);
});

it('listens to changes once under StrictMode, with the newest listener and no render', () => {
  const source = signal(1);
  const [stale, fresh, rendered] = [vi.fn(), vi.fn(), vi.fn()];
  const { rerender, unmount } = renderHook((listener) => rendered(useListener(source, listener)), {
    initialProps: stale,
    wrapper: StrictMode,
  });
  rerender(fresh);
  rendered.mockClear();
  act(() => void (source.value = 2));
  unmount();
  source.value = 3;
  expect([stale.mock.calls, fresh.mock.calls, rendered.mock.calls]).toEqual([[], [[2, 1]], []]);
});

it('hears every event of a channel, repeats included', () => {
  const listeners = new Set();
  const channel = { subscribe: (add) => (listeners.add(add), () => listeners.delete(add)) };
  const heard = [];
  renderHook(() => useListener(channel, (event) => heard.push(event)), { wrapper: StrictMode });
  for (const event of ['saved', 'saved']) for (const listener of listeners) listener(event);
  expect(heard).toEqual(['saved', 'saved']);
});
