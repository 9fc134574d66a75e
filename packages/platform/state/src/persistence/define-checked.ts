import { defineStored } from '@mortise/core';
import type { Stored } from '@mortise/core';

/** A stored value checked by a type guard, which spares this package a schema library. */
export function defineChecked<T>(key: string, fits: (value: unknown) => value is T): Stored<T> {
  const validate = (value: unknown): { value: T } | { issues: { message: string }[] } =>
    fits(value) ? { value } : { issues: [{ message: `This is no value of ${key}.` }] };
  const schema = { '~standard': { version: 1, vendor: 'mortise', validate } } as const;
  return defineStored<T>({ key, schema, version: 1 });
}
