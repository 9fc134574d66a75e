import { useEffectEvent, useLayoutEffect } from 'react';
import { isStore, snapshotOf, subscribeTo } from './store.ts';
import type { Subscribable, Store } from './store.ts';

/**
 * Runs a side effect, without rendering, for each change of a store or each event of a channel.
 *
 * @example
 * useListener(checkout.effects, (effect) => toasts.show(effect));
 */
export function useListener<T>(source: Store<T>, listener: (value: T, previous: T) => void): void;
export function useListener<T>(source: Subscribable<T>, listener: (event: T) => void): void;
export function useListener(
  source: Subscribable,
  listener: (value: unknown, previous?: unknown) => void,
): void {
  const call = useEffectEvent(listener);
  // A layout effect, so that it hears what the ordinary effects of its children set off.
  useLayoutEffect(() => {
    if (!isStore(source)) return subscribeTo(source, (event) => call(event));
    let current = snapshotOf(source);
    return subscribeTo(source, () => {
      const previous = current;
      current = snapshotOf(source);
      if (!Object.is(current, previous)) call(current, previous);
    });
  }, [source]);
}
