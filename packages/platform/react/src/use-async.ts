import { useCallback, useEffect, useState } from 'react';

/** A value that arrives later. A refresh, even a failed one, keeps the previous `data`. */
export interface AsyncState<T> {
  readonly data: T | undefined;
  readonly error: unknown;
  /** True until the current run has given a value, failed or ended. */
  readonly isFetching: boolean;
  readonly refetch: () => void;
}

type Start<Source> = (signal: AbortSignal) => Source;

function useRun<Source, T>(
  start: Start<Source>,
  follow: (source: Source, show: (data: T) => void, signal: AbortSignal) => Promise<void>,
): AsyncState<T> {
  const [attempt, setAttempt] = useState(0);
  const [last, setLast] = useState<{
    start: unknown;
    attempt: number;
    data?: T;
    error?: unknown;
  }>();

  useEffect(() => {
    const run = new AbortController();
    const report = (outcome: { data?: T; error?: unknown }): void => {
      if (run.signal.aborted) return;
      setLast((previous) => ({ start, attempt, data: previous?.data, ...outcome }));
    };
    const work = async (): Promise<void> => {
      let hasShown = false;
      await follow(start(run.signal), (data) => ((hasShown = true), report({ data })), run.signal);
      if (!hasShown) report({});
    };
    work().catch((error: unknown) => report({ error }));
    return () => run.abort();
  }, [start, follow, attempt]);

  const refetch = useCallback(() => setAttempt((count) => count + 1), []);
  const isFetching = last?.start !== start || last.attempt !== attempt;
  return { data: last?.data, error: isFetching ? undefined : last?.error, isFetching, refetch };
}

async function followPromise<T>(promise: PromiseLike<T>, show: (data: T) => void): Promise<void> {
  show(await promise);
}

async function followIterable<T>(
  iterable: AsyncIterable<T>,
  show: (data: T) => void,
  signal: AbortSignal,
): Promise<void> {
  const iterator = iterable[Symbol.asyncIterator]();
  // `for await` would end the source only at its next value, which may never come.
  signal.addEventListener('abort', () => void Promise.resolve(iterator.return?.()).catch(() => {}));
  while (!signal.aborted) {
    const step = await iterator.next();
    if (step.done) return;
    show(step.value);
  }
}

/**
 * Runs `start` whenever it changes, so memoise it. A superseded run is aborted and ignored.
 *
 * @example
 * const position = usePromise(useCallback((signal) => locator.locate(signal), [locator]));
 */
export function usePromise<T>(start: Start<PromiseLike<T>>): AsyncState<T> {
  return useRun<PromiseLike<T>, T>(start, followPromise);
}

/** Like `usePromise`, with the latest value of an async iterable, which is ended on unmount. */
export function useAsyncIterable<T>(start: Start<AsyncIterable<T>>): AsyncState<T> {
  return useRun<AsyncIterable<T>, T>(start, followIterable);
}
