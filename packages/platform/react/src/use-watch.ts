import { useCallback, useSyncExternalStore } from 'react';

/** A signal, or anything shaped like one. */
export interface Watchable<T> {
  peek(): T;
  subscribe(listener: () => void): () => void;
}

/** The current value of a source. The component renders again when it changes. */
export function useWatch<T>(source: Watchable<T>): T {
  const subscribe = useCallback((notify: () => void) => source.subscribe(notify), [source]);
  return useSyncExternalStore(subscribe, () => source.peek());
}
