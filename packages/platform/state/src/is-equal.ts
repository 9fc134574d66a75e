import { replaceEqualDeep } from '@tanstack/query-core';

/** Compares plain objects and arrays by content, and everything else by identity. */
export function isEqual<T>(a: T, b: T): boolean {
  return Object.is(replaceEqualDeep(a, b), a);
}
