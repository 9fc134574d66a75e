import { baselineFile, readBaseline, writeBaseline, type Entry } from './baseline-file.ts';
import type { Finding } from './finding.ts';
import { knownTangles } from './known-tangles.ts';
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

// What was not loaded or read hides any number of faults, so that is never excused.
const hidesFaults = ({ code }: Entry): boolean =>
  ['app-not-loaded', 'invalid-manifest', 'unread-file'].includes(code);
export const canBeExcused = (finding: Finding): boolean =>
  finding.severity === 'error' && !hidesFaults(finding);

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

/** Pairs each entry with one fault. An entry that names no fault is stale. */
export function excuse(
  findings: readonly Finding[],
  entries: readonly Entry[],
): { remaining: Finding[]; stale: Set<Entry> } {
  const byIdentity = Map.groupBy(entries, identity);
  const entriesFor = (finding: Finding): Entry[] =>
    [finding, ...(finding.cycle ?? []).map((place) => ({ ...place, code: finding.code }))].flatMap(
      (each) => byIdentity.get(identity(each)) ?? [],
    );
  const claims = new Map<Entry, Finding>();

  // Cycles share imports, so one may have to give up its entry and take another that fits it too.
  function claim(finding: Finding, tried: Set<Entry>): boolean {
    const fitting = entriesFor(finding);
    const entry =
      fitting.find((each) => !claims.has(each)) ??
      fitting.find((each) => !tried.has(each) && claim(claims.get(each)!, tried.add(each)));
    if (entry) claims.set(entry, finding);
    return entry !== undefined;
  }
  // Those that an entry names outright go first, so that it is the new cycle that is left over.
  const named = Map.groupBy(findings.filter(canBeExcused), (each) =>
    byIdentity.has(identity(each)),
  );
  for (const each of [...(named.get(true) ?? []), ...(named.get(false) ?? [])])
    claim(each, new Set());

  const excused = new Set(claims.values());
  const code = 'no-file-cycle';
  const cycles = findings.filter((each) => each.cycle && each.code === code && canBeExcused(each));
  if (entries.length > 0 && cycles.some((each) => !excused.has(each))) {
    const steps = cycles.flatMap(({ cycle = [] }) => cycle);
    const isKnown = knownTangles(steps, (step) => byIdentity.has(identity({ ...step, code })));
    for (const each of cycles) if (!excused.has(each) && isKnown(each.file)) excused.add(each);
  }

  const onCycles = new Set(findings.filter(({ cycle }) => cycle).flatMap(entriesFor));
  return {
    remaining: findings.filter((each) => !excused.has(each)),
    stale: new Set(entries.filter((each) => !claims.has(each) && !onCycles.has(each))),
  };
}

function identity({ code, file, subject }: Entry): string {
  if (code !== 'package-cycle')
    return JSON.stringify([code, file, subject].map((it) => it.normalize()));
  // A cycle is the same cycle wherever it starts, and whichever file holds its first import.
  const names = subject.normalize().split(' → ').slice(1);
  const start = names.indexOf(names.toSorted()[0]!);
  return JSON.stringify([code, ...names.slice(start), ...names.slice(0, start)]);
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
          subject: identity(entry),
        }
      : [],
  );
}
