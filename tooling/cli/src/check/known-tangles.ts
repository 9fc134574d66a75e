import type { CycleStep } from './finding.ts';

/**
 * Returns a function that tells whether a baseline from the first release names every cycle among
 * the files that one file is tangled with. That release took its cycles from dependency-cruiser,
 * which finds one for each import by a depth-first search, and reports one import for each set of
 * files. Such entries do not always pair with the shortest cycles, so this retraces that choice.
 */
export function knownTangles(
  steps: readonly CycleStep[],
  isInBaseline: (step: CycleStep) => boolean,
): (file: string) => boolean {
  const distinct = new Map(
    steps.map((each) => [`${each.file} ${each.subject} ${each.isTypeOnly}`, each]),
  );
  const stepsOf = Map.groupBy(
    [...distinct.keys()].toSorted(new Intl.Collator('en').compare).map((key) => distinct.get(key)!),
    ({ file }) => file,
  );
  const targets = new Map(
    [...stepsOf].map(([file, all]) => [file, all.map(({ target }) => target)]),
  );
  const filesOn = ({ file, target }: CycleStep): string | undefined =>
    searchBack(targets, target, file)?.toSorted().join('\0');

  const verdicts = new Map<string, boolean>();
  return (start) => {
    if (verdicts.has(start)) return verdicts.get(start)!;
    const tangle = new Set([start]);
    for (const file of tangle) for (const target of targets.get(file)!) tangle.add(target);
    const own = [...tangle].flatMap((file) => stepsOf.get(file)!);
    const listed = own.filter(isInBaseline);
    // The old search gave up on a few imports, and then reported nothing.
    const named = new Set([undefined, ...listed.map(filesOn)]);
    const isKnown = listed.length > 0 && own.every((step) => named.has(filesOn(step)));
    for (const file of tangle) verdicts.set(file, isKnown);
    return isKnown;
  };
}

/** The files on the way from `from` to `goal` that the old search settles on, if it finds one. */
function searchBack(
  targets: ReadonlyMap<string, readonly string[]>,
  from: string,
  goal: string,
): string[] | undefined {
  const ranks = new Map<string, number>();
  function visit(file: string): string[] | undefined {
    if (targets.get(file)!.includes(goal)) return file === goal ? [goal] : [file, goal];
    const seenBefore = ranks.size;
    for (const next of targets.get(file)!) {
      if (!ranks.has(next)) ranks.set(next, ranks.size);
      const rest = ranks.get(next)! >= seenBefore ? visit(next) : undefined;
      if (rest && !rest.includes(file)) return [file, ...rest];
    }
    return undefined;
  }
  return visit(from);
}
