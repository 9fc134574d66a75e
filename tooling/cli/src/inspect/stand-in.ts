/** A value that has every property, can be called, and reads as `1`. */
export function standIn(): unknown {
  let reads = 0;
  const value: unknown = new Proxy(() => undefined, {
    apply: () => value,
    get(_, property) {
      // A loop such as `while (node.parent)` would never end.
      if (++reads > 10_000) throw new RangeError('The stand-in was read without end.');
      if (property === Symbol.toPrimitive) return () => '1';
      return property === Symbol.iterator ? () => [value].values() : value;
    },
  });
  return value;
}
