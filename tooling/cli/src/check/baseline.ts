import { baselineFile, readBaseline, writeBaseline, type Entry } from './baseline-file.ts';
import { canBeExcused, excuse, hidesFaults } from './excuse.ts';
import type { Finding } from './finding.ts';
import type { Workspace } from './workspace.ts';

export interface Verdict {
  readonly findings: readonly Finding[];
  /** How many faults the baseline excuses. */
  readonly excused: number;
  /** What became of a baseline that was to be written. */
  readonly notice?: string;
}

/** `shrink` writes a first baseline, or drops its stale entries. `extend` also adds every new fault. */
export type BaselineChange = 'shrink' | 'extend';

/** Takes the baseline's faults out of `findings`, and adds one for each entry that is stale. */
export function applyBaseline(
  workspace: Workspace,
  findings: readonly Finding[],
  change?: BaselineChange,
): Verdict {
  const saved = readBaseline(workspace.root);
  const entries = saved ?? [];
  const { remaining, stale } = excuse(findings, entries);
  const excused = findings.length - remaining.length;

  // Without a full view, a fault that was not seen may well still be there.
  const blocker = findings.find(hidesFaults);
  if (blocker) {
    const notice = `${baselineFile} was ${saved ? 'left as it is' : 'not written'}, because ${blocker.code} in ${blocker.file} may hide other faults. Mend that first.`;
    return { findings: remaining, excused, ...(change && { notice }) };
  }
  if (!change)
    return { findings: [...remaining, ...complainOf(workspace, stale, entries)], excused };

  const added = change === 'extend' || !saved ? remaining.filter(canBeExcused) : [];
  if (!saved || stale.size + added.length > 0)
    writeBaseline(workspace.root, [...entries.filter((entry) => !stale.has(entry)), ...added]);
  const left = added.length > 0 ? remaining.filter((each) => !canBeExcused(each)) : remaining;
  const advice = left.some(canBeExcused)
    ? ' To take new faults in as well, use --extend-baseline.'
    : '';
  return {
    findings: left,
    excused: excused + added.length,
    notice: `${baselineFile}: ${added.length} added, ${stale.size} dropped.${advice}`,
  };
}

function complainOf(
  workspace: Workspace,
  stale: ReadonlySet<Entry>,
  entries: readonly Entry[],
): Finding[] {
  if (stale.size === 0) return [];
  const starts = workspace
    .linesOf(baselineFile)
    .flatMap((text, index) => (text.includes('"code"') ? index + 1 : []));
  return entries.flatMap((entry, index) =>
    stale.has(entry)
      ? {
          code: 'stale-baseline',
          severity: 'error',
          file: baselineFile,
          line: starts[index] ?? 1,
          message: `The baseline excuses ${entry.code} in ${entry.file}${entry.subject && ` (${entry.subject})`}, which is no longer there.`,
          fix: 'Run `mortise check --update-baseline`, so that it cannot come back.',
          subject: entry.subject,
        }
      : [],
  );
}
