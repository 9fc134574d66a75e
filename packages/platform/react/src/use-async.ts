import type { Result } from '@mortise/core';
import { useEffect, useState } from 'react';

/** A value that arrives later. A refresh, even a failed one, keeps the previous `data`. */
export interface AsyncState<T, Failure> {
  readonly data: T | undefined;
  readonly error: Failure | undefined;
  readonly isFetching: boolean;
  readonly refetch: () => void;
}

type Load<T, Failure> = (signal: AbortSignal) => PromiseLike<Result<T, Failure>>;

/**
 * Runs `load` whenever it changes, so memoise it. A superseded run is aborted and its answer is
 * ignored. A rejection is a bug, and goes to the nearest error boundary.
 */
export function useAsync<T, Failure>(load: Load<T, Failure>): AsyncState<T, Failure> {
  const [attempt, setAttempt] = useState(0);
  const [last, setLast] = useState<{ load: unknown; attempt: number; data?: T; error?: Failure }>();

  useEffect(() => {
    const run = new AbortController();
    load(run.signal).then(
      (result) => {
        if (run.signal.aborted) return;
        setLast((previous) =>
          result.isOk()
            ? { load, attempt, data: result.value }
            : { load, attempt, data: previous?.data, error: result.error },
        );
      },
      (error: unknown) => {
        if (run.signal.aborted) return;
        setLast(() => {
          throw error;
        });
      },
    );
    return () => run.abort();
  }, [load, attempt]);

  return {
    data: last?.data,
    error: last?.error,
    isFetching: last?.load !== load || last.attempt !== attempt,
    refetch: () => setAttempt((count) => count + 1),
  };
}
