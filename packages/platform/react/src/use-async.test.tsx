import { EventEmitter, on } from 'node:events';
import { act, cleanup, renderHook } from '@testing-library/react';
import { StrictMode } from 'react';
import { afterEach, expect, it } from 'vitest';
import { useAsyncIterable, usePromise } from './index.ts';

afterEach(cleanup);

function pending() {
  const run = Promise.withResolvers();
  run.start = (signal) => ((run.signal = signal), run.promise);
  return run;
}

it('aborts a superseded run and ignores its answer', async () => {
  const [first, second] = [pending(), pending()];
  const { result, rerender } = renderHook(usePromise, {
    initialProps: first.start,
    wrapper: StrictMode,
  });
  rerender(second.start);
  await act(async () => second.resolve('second'));
  await act(async () => first.resolve('first'));
  expect(result.current).toMatchObject({ data: 'second', isFetching: false });
  expect([first.signal.aborted, second.signal.aborted]).toEqual([true, false]);
});

it('keeps the previous data during a refresh and after a failed one', async () => {
  const refresh = pending();
  const answers = [Promise.resolve('old'), refresh.promise];
  const { result } = renderHook(usePromise, { initialProps: () => answers.shift() });
  await act(async () => {});
  act(() => result.current.refetch());
  expect(result.current).toMatchObject({ data: 'old', isFetching: true });
  await act(async () => refresh.reject('broke'));
  expect(result.current).toMatchObject({ data: 'old', error: 'broke', isFetching: false });
});

it('shows the latest value of an iterable, and ends it on unmount though it is silent', async () => {
  const emitter = new EventEmitter();
  const { result, unmount } = renderHook(useAsyncIterable, {
    initialProps: () => on(emitter, 'status'),
    wrapper: StrictMode,
  });
  for (const status of ['paid', 'shipped']) {
    await act(async () => emitter.emit('status', status));
    expect(result.current.data).toEqual([status]);
  }
  expect(emitter.listenerCount('status')).toBe(1);
  unmount();
  expect(emitter.listenerCount('status')).toBe(0);
});

it('stops fetching when an iterable ends with no value', async () => {
  const { result } = renderHook(useAsyncIterable, { initialProps: async function* () {} });
  await act(async () => {});
  expect(result.current).toMatchObject({ data: undefined, isFetching: false });
});

it('keeps the identity of refetch, so that an effect can depend on it', async () => {
  const run = pending();
  const { result } = renderHook(() => usePromise(run.start));
  const { refetch } = result.current;
  await act(async () => run.resolve(1));
  expect(result.current.refetch).toBe(refetch);
});

it('drops the error of an earlier run as soon as the next begins', async () => {
  const [first, second] = [pending(), pending()];
  const { result, rerender } = renderHook(usePromise, { initialProps: first.start });
  await act(async () => first.reject(new Error('gone')));
  rerender(second.start);
  expect(result.current).toMatchObject({ error: undefined, isFetching: true });
});
