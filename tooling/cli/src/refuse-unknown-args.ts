import type { ArgsDef } from 'citty';
import { UserError } from './user-error.ts';

/** citty ignores what it does not know, and a misspelt flag should not pass for a clean run. */
export function refuseUnknownArgs(given: { readonly _: readonly string[] }, known: ArgsDef): void {
  const spelling = (name: string): string => name.replaceAll('-', '').toLowerCase();
  const names = new Set(['_', ...Object.keys(known).map(spelling)]);
  const flags = Object.keys(given).filter((name) => !names.has(spelling(name)));
  const [first] = [...flags.map((name) => `--${name}`), ...given._];
  if (first)
    throw new UserError(`Unknown argument ${first}.\nAdd --help to see what the command takes.`);
}
