import { readFileSync } from 'node:fs';
import * as v from 'valibot';
import { parse as parseYaml } from 'yaml';
import { UserError } from '../user-error.ts';

/** For other people's files: a field of an odd shape counts as absent. */
export function lenient<T>(
  schema: v.GenericSchema<unknown, T>,
): v.OptionalSchema<v.GenericSchema<unknown, T | undefined>, undefined> {
  return v.optional(v.fallback(v.optional(schema), undefined));
}

/** Reads a JSON or YAML file that must fit `schema`. Every failure names the file. */
export function readDataFile<T>(path: string, schema: v.GenericSchema<unknown, T>): T {
  try {
    const text = decode(readFileSync(path));
    return v.parse(schema, path.endsWith('.json') ? JSON.parse(text) : parseYaml(text));
  } catch (cause) {
    if (!(cause instanceof Error)) throw cause;
    const reason = v.isValiError(cause) ? v.summarize(cause.issues) : cause.message;
    throw new UserError(`Cannot read ${path}: ${reason}`, { cause });
  }
}

function decode(bytes: Uint8Array): string {
  // Windows PowerShell writes UTF-16, which Node does not load either.
  if (bytes.includes(0)) throw new Error('it looks like UTF-16 or UTF-32. Save it as UTF-8.');
  // Unlike Buffer's toString, this drops a byte-order mark.
  return new TextDecoder().decode(bytes).replaceAll(/\r\n?/g, '\n');
}
