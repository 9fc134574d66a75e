/** Anything that calls listeners: a store, or a channel of one-off effects. */
export interface Subscribable<T = unknown> {
  subscribe(listener: (value: T) => void): (() => void) | { unsubscribe(): void };
}

/** A store: a signal or a Mortise holder (`peek`), zustand or Redux (`getState`), or XState. */
export type Store<T> = Subscribable & ({ peek(): T } | { getState(): T } | { getSnapshot(): T });

export function isStore(source: Subscribable): source is Store<unknown> {
  return 'peek' in source || 'getState' in source || 'getSnapshot' in source;
}

export function snapshotOf<T>(source: Store<T>): T {
  if ('peek' in source) return source.peek();
  return 'getState' in source ? source.getState() : source.getSnapshot();
}

export function subscribeTo<T>(source: Subscribable<T>, listener: (value: T) => void): () => void {
  const subscription = source.subscribe(listener);
  return typeof subscription === 'function' ? subscription : () => subscription.unsubscribe();
}
