import { isUtf8 } from 'node:buffer';
import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as v from 'valibot';
import { UserError } from '../user-error.ts';
import { readDataFile } from '../workspace/read-data-file.ts';

export const baselineFile = 'mortise-baseline.json';

const Entry = v.object({ code: v.string(), file: v.string(), subject: v.string() });
export type Entry = v.InferOutput<typeof Entry>;

const Baseline = v.object({
  version: v.literal(1, ({ input, received }) =>
    typeof input === 'number' && input > 1
      ? 'This mortise reads version 1 only. For a later one, update @mortise/cli.'
      : `The version must be the number 1, but it is ${typeof input === 'string' ? 'the text ' : ''}${received}. Write "version": 1.`,
  ),
  faults: v.array(Entry),
});

/** The entries of a workspace's baseline, if it has one. */
export function readBaseline(root: string): Entry[] | undefined {
  const path = join(root, baselineFile);
  if (!existsSync(path)) return undefined;
  const { faults } = readDataFile(path, Baseline);
  if (isUtf8(readFileSync(path))) return faults;
  // A misread name would look stale, and an update would drop it.
  throw new UserError(`Cannot read ${path}: it is in another encoding. Save it as UTF-8.`);
}

export function writeBaseline(root: string, entries: readonly Entry[]): void {
  const path = join(root, baselineFile);
  writeFileSync(`${path}.draft`, baselineText(entries));
  renameSync(`${path}.draft`, path);
}

export function baselineText(entries: readonly Entry[]): string {
  const { compare } = new Intl.Collator('en');
  const faults = entries
    .map(({ code, file, subject }) => ({ code, file, subject }))
    .toSorted(
      (a, b) => compare(a.file, b.file) || compare(a.code, b.code) || compare(a.subject, b.subject),
    );
  return `${JSON.stringify({ version: 1, faults }, undefined, 2)}\n`;
}
