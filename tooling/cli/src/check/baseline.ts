import { isUtf8 } from 'node:buffer';
import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { UserError } from '../user-error.ts';
import { readDataFile } from '../workspace/read-data-file.ts';
import type { Finding } from './finding.ts';
import type { Workspace } from './workspace.ts';

const baselineFile = 'mortise-baseline.json';

const Entry = z.object({ code: z.string(), file: z.string(), subject: z.string() });
type Entry = z.infer<typeof Entry>;
const Baseline = z.object({
  version: z.literal(1, 'This mortise reads version 1 only. For a later one, update @mortise/cli.'),
  faults: z.array(Entry),
});

export interface Verdict {
  readonly findings: readonly Finding[];
  /** How many faults the baseline excuses. */
  readonly excused: number;
}

// What was not loaded or read hides any number of faults, so that is never excused.
const hidesFaults = ({ code }: Entry): boolean =>
  ['app-not-loaded', 'invalid-manifest', 'unread-file'].includes(code);
const canBeExcused = (finding: Finding): boolean =>
  finding.severity === 'error' && !hidesFaults(finding);
// A cycle is the same cycle whichever file holds its first import.
const identity = ({ code, file, subject }: Entry): string =>
  JSON.stringify(
    [code, code === 'package-cycle' ? '' : file, subject].map((text) => text.normalize()),
  );

/**
 * Takes the baseline's faults out of `findings`, and adds one for each entry that is stale.
 * `update` writes a first baseline, or drops the stale entries. It never adds to one.
 */
export function applyBaseline(
  workspace: Workspace,
  findings: readonly Finding[],
  update: boolean,
): Verdict {
  const path = join(workspace.root, baselineFile);
  const exists = existsSync(path);
  // Without a full view, a fault that was not seen may well still be there.
  const isFullView = !findings.some(hidesFaults);
  if (!exists && !(update && isFullView)) return { findings, excused: 0 };

  const entries: readonly Entry[] = exists ? read(path) : findings.filter(canBeExcused);
  const unclaimed = Map.groupBy(entries, identity);
  const remaining = findings.filter(
    (each) => !(canBeExcused(each) && unclaimed.get(identity(each))?.pop()),
  );
  const stale = new Set(isFullView ? [...unclaimed.values()].flat() : []);
  const excused = findings.length - remaining.length;

  if (update) {
    if (!exists || stale.size > 0)
      write(
        path,
        entries.filter((entry) => !stale.has(entry)),
      );
    return { findings: remaining, excused };
  }
  const lines = workspace.linesOf(baselineFile).map((text) => text.includes('"code"'));
  const starts = lines.flatMap((isStart, index) => (isStart ? index + 1 : []));
  const complaints = [...stale].map((entry): Finding => ({
    code: 'stale-baseline',
    severity: 'error',
    file: baselineFile,
    line: starts[entries.indexOf(entry)] ?? 1,
    message: `The baseline excuses ${entry.code} in ${entry.file}${entry.subject && ` (${entry.subject})`}, which is no longer there.`,
    fix: 'Run `mortise check --update-baseline`, so that it cannot come back.',
    subject: identity(entry),
  }));
  return { findings: [...remaining, ...complaints], excused };
}

function read(path: string): Entry[] {
  const { faults } = readDataFile(path, Baseline);
  if (isUtf8(readFileSync(path))) return faults;
  // A misread name would look stale, and an update would drop it.
  throw new UserError(`Cannot read ${path}: it is in another encoding. Save it as UTF-8.`);
}

function write(path: string, entries: readonly Entry[]): void {
  const faults = entries
    .map(({ code, file, subject }) => ({ code, file, subject }))
    .toSorted(
      (a, b) => a.file.localeCompare(b.file, 'en') || identity(a).localeCompare(identity(b), 'en'),
    );
  writeFileSync(`${path}.draft`, `${JSON.stringify({ version: 1, faults }, undefined, 2)}\n`);
  renameSync(`${path}.draft`, path);
}
