import { readFileSync } from 'node:fs';
import { parse as parseYaml } from 'yaml';
import { z } from 'zod';
import { UserError } from '../user-error.ts';

/** Reads a JSON or YAML file that must fit `schema`. Every failure names the file. */
export function readDataFile<T>(path: string, schema: z.ZodType<T>): T {
  try {
    const text = decode(readFileSync(path));
    return schema.parse(path.endsWith('.json') ? JSON.parse(text) : parseYaml(text));
  } catch (cause) {
    if (!(cause instanceof Error)) throw cause;
    const reason = cause instanceof z.ZodError ? z.prettifyError(cause) : cause.message;
    throw new UserError(`Cannot read ${path}: ${reason}`, { cause });
  }
}

function decode(bytes: Uint8Array): string {
  // Windows PowerShell writes UTF-16, which Node does not load either.
  if (bytes.includes(0)) throw new Error('it looks like UTF-16 or UTF-32. Save it as UTF-8.');
  // Unlike Buffer's toString, this drops a byte-order mark.
  return new TextDecoder().decode(bytes).replaceAll(/\r\n?/g, '\n');
}
