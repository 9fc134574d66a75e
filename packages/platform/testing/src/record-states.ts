/**
 * A list that grows with each state of a holder or a signal, from the current one on.
 *
 * @example
 * const states = recordStates(counter);
 * counter.increment();
 * expect(states).toEqual([0, 1]);
 */
export function recordStates<T>(source: {
  peek(): T;
  subscribe(listener: () => void): unknown;
}): readonly T[] {
  const states = [source.peek()];
  source.subscribe(() => {
    // A signal also calls its listener on subscription.
    if (!Object.is(source.peek(), states.at(-1))) states.push(source.peek());
  });
  return states;
}
