import type { StandardSchemaV1 } from '@standard-schema/spec';
import { err, ok } from 'neverthrow';
import type { Result } from 'neverthrow';

export interface StoredOptions<T> {
  /** Letters, digits, `.`, `_` and `-`. Changing it abandons what users have stored. */
  readonly key: string;
  /** Checks the value as JSON gives it back. Any Standard Schema fits, and so does a type guard. */
  readonly schema: StandardSchemaV1<unknown, T> | ((value: unknown) => value is T);
  /** Counts from 1. Raise it, and add a migration, when the shape changes. */
  readonly version: number;
  /** Under each earlier version, the step that turns its value into that of the next. */
  readonly migrations?: Readonly<Record<number, (value: unknown) => unknown>>;
}

/** A value that outlasts the page or the process. */
export interface Stored<T> extends StoredOptions<T> {
  /** A separate value of the same kind: one for each user, say. */
  for(partition: string): Stored<T>;
}

/**
 * Declares a stored value.
 *
 * @example
 * const storedSizes = defineStored({
 *   key: 'shop.sizes',
 *   schema: z.array(z.string()),
 *   version: 2,
 *   migrations: { 1: (size) => [size] },
 * });
 */
export function defineStored<T>(options: StoredOptions<T>): Stored<T> {
  const { key, version, migrations } = options;
  if (!/^[\w.-]+$/.test(key)) {
    throw new TypeError(
      `${JSON.stringify(key)} cannot be a storage key.\n` +
        'Use letters, digits, ".", "_" and "-", and `.for(id)` for a part that varies.',
    );
  }
  if (!Number.isInteger(version) || version < 1) {
    throw new RangeError(`${key} has version ${version}.\nVersions are whole, and count from 1.`);
  }
  for (let from = 1; from < version; from++) {
    if (migrations?.[from]) continue;
    throw new TypeError(
      `${key} is at version ${version}, but has no migration from version ${from}.\n` +
        `Add \`migrations: { ${from}: (old) => … }\`, or what users stored then will not open.`,
    );
  }
  const at = (path: string): Stored<T> => ({
    ...options,
    key: path,
    for: (partition) => at(`${path}/${encodeURIComponent(partition)}`),
  });
  return at(key);
}

export function encode(stored: Stored<unknown>, value: unknown): string {
  return JSON.stringify({ version: stored.version, value });
}

/** The value as its schema gives it back, if it fits. */
async function check<T>({ schema }: Stored<T>, value: unknown): Promise<Result<T, string>> {
  const misfit = err('it does not fit its schema');
  // Some libraries' schemas are functions too.
  if (!('~standard' in schema)) return schema(value) ? ok(value) : misfit;
  const result = await schema['~standard'].validate(value);
  return result.issues ? misfit : ok(result.value);
}

/** The value in a text, migrated and checked, or why there is none. The reason quotes no data. */
export async function decode<T>(stored: Stored<T>, text: string): Promise<Result<T, string>> {
  let version: number;
  let value: unknown;
  try {
    ({ version, value } = JSON.parse(text));
  } catch {
    return err('it is not JSON');
  }
  if (!Number.isInteger(version) || version < 1) return err('it has no version');
  if (version > stored.version) return err(`it is from the newer version ${version}`);
  try {
    for (; version < stored.version; version++) value = stored.migrations![version]!(value);
    return await check(stored, value);
  } catch {
    return err(`reading it as version ${version} threw`);
  }
}
