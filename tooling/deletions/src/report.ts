import type { Deletion } from './find-deletions.ts';
import type { Verdict } from './judge.ts';

const titles = {
  check: 'Caught by the check',
  compiler: 'Caught by the compiler',
  harmless: 'Harmless survivors',
  broken: 'Broken survivors',
  undecided: 'Undecided',
} as const;

export const describeDeletion = ({ file, line, what }: Deletion): string =>
  `${file}:${line} ${what}`;

function describeSurvivor({ deletion, details, warnings }: Verdict): string {
  const lines = [...details, ...warnings.map((warning) => `warning ${warning}`)];
  return [`  ${describeDeletion(deletion)}`, ...lines.map((line) => `      ${line}`)].join('\n');
}

export const hasFailed = ({ outcome }: Verdict): boolean =>
  outcome === 'broken' || outcome === 'undecided';

/** The deletions that nothing caught, and then the counts. */
export function report(verdicts: readonly Verdict[]): string {
  const having = (outcome: string): Verdict[] => verdicts.filter((it) => it.outcome === outcome);
  const survivors = (['harmless', 'broken', 'undecided'] as const)
    .filter((outcome) => having(outcome).length > 0)
    .map((outcome) => [`${titles[outcome]}:`, ...having(outcome).map(describeSurvivor)].join('\n'));
  const row = (title: string, count: number): string => title.padEnd(24) + `${count}`.padStart(4);
  const counts = Object.entries(titles).map(([key, title]) => row(title, having(key).length));
  return [...survivors, [row('Deletions', verdicts.length), ...counts].join('\n')].join('\n\n');
}
