import type { Entry } from './baseline-file.ts';
import type { Finding } from './finding.ts';
import { knownTangles } from './known-tangles.ts';

// What was not loaded or read hides any number of faults, so that is never excused.
export const hidesFaults = ({ code }: Entry): boolean =>
  ['app-not-loaded', 'invalid-manifest', 'unread-file'].includes(code);
export const canBeExcused = (finding: Finding): boolean =>
  finding.severity === 'error' && !hidesFaults(finding);

interface Excused {
  readonly remaining: Finding[];
  /** The entries that name no fault. */
  readonly stale: Set<Entry>;
}

/** Takes out of `findings` what a baseline's entries excuse. */
export function excuse(findings: readonly Finding[], entries: readonly Entry[]): Excused {
  const isOfPackages = ({ code }: Entry): boolean => code === 'package-cycle';
  const excusable = findings.filter(canBeExcused);
  const parts = [
    excuseByHops(excusable.filter(isOfPackages), entries.filter(isOfPackages)),
    excuseOneEach(
      excusable.filter((each) => !isOfPackages(each)),
      entries.filter((each) => !isOfPackages(each)),
    ),
  ];
  const remaining = new Set(parts.flatMap((part) => part.remaining));
  return {
    remaining: findings.filter((each) => remaining.has(each) || !canBeExcused(each)),
    stale: new Set(parts.flatMap(({ stale }) => [...stale])),
  };
}

/** One tangle of packages can be told as different cycles, so what counts is that each hop is known. */
function excuseByHops(cycles: readonly Finding[], entries: readonly Entry[]): Excused {
  const hopsOf = ({ subject }: Entry): string[] => {
    const names = subject.normalize().split(' → ');
    return names.slice(1).map((to, index) => `${names[index]} → ${to}`);
  };
  const present = new Set(cycles.flatMap(hopsOf));
  const isThere = (entry: Entry): boolean =>
    hopsOf(entry).length > 0 && hopsOf(entry).every((hop) => present.has(hop));
  const known = new Set(entries.filter(isThere).flatMap(hopsOf));
  return {
    remaining: cycles.filter((each) => !hopsOf(each).every((hop) => known.has(hop))),
    stale: new Set(entries.filter((each) => !isThere(each))),
  };
}

/** Pairs each entry with one fault. Any import on a file cycle can name it. */
function excuseOneEach(findings: readonly Finding[], entries: readonly Entry[]): Excused {
  const byIdentity = Map.groupBy(entries, identity);
  const entriesFor = (finding: Finding): Entry[] =>
    namesOf(finding).flatMap((each) => byIdentity.get(identity(each)) ?? []);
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
  const isNamed = (each: Entry): boolean => byIdentity.has(identity(each));
  for (const each of [...findings.filter(isNamed), ...findings.filter((it) => !isNamed(it))])
    claim(each, new Set());

  const excused = new Set(claims.values());
  const code = 'no-file-cycle';
  const steps = findings.flatMap((each) => (each.code === code && each.cycle) || []);
  const isKnown = knownTangles(steps, (step) => isNamed({ ...step, code }));
  const onCycles = new Set(findings.filter(({ cycle }) => cycle).flatMap(entriesFor));
  return {
    remaining: findings.filter(
      (each) => !excused.has(each) && !(each.code === code && each.cycle && isKnown(each.file)),
    ),
    stale: new Set(entries.filter((each) => !claims.has(each) && !onCycles.has(each))),
  };
}

/** The entries that can name a fault. One in an app's wiring also goes by the first line of its message. */
function namesOf(finding: Finding): Entry[] {
  const { code, cycle = [], apps, message, subject } = finding;
  const byMessage = apps && message !== subject ? [{ ...finding, subject: message }] : [];
  return [finding, ...byMessage, ...cycle.map((step) => ({ ...step, code }))];
}

function identity({ code, file, subject }: Entry): string {
  return JSON.stringify([code, file, subject]).normalize();
}
