import { useCallback } from 'react';
import { useSyncExternalStoreWithSelector } from 'use-sync-external-store/with-selector';
import { snapshotOf, subscribeTo } from './store.ts';
import type { Store } from './store.ts';

const whole = (value: unknown): unknown => value;

/**
 * The current value of a store, or a part of it. The component renders again only when that part
 * changes, as judged by `isEqual` or else by identity.
 *
 * @example
 * const count = useWatch(cart.contents, (contents) => contents.itemCount);
 */
export function useWatch<T>(source: Store<T>): T;
export function useWatch<T, Part>(
  source: Store<T>,
  select: (value: T) => Part,
  isEqual?: (a: Part, b: Part) => boolean,
): Part;
export function useWatch(
  source: Store<unknown>,
  select = whole,
  isEqual?: (a: unknown, b: unknown) => boolean,
): unknown {
  const subscribe = useCallback((notify: () => void) => subscribeTo(source, notify), [source]);
  const snapshot = useCallback(() => snapshotOf(source), [source]);
  return useSyncExternalStoreWithSelector(subscribe, snapshot, snapshot, select, isEqual);
}
