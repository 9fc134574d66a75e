/**
 * Runs every contender once in each round, one at a time, and returns each one's results by round.
 * The order rotates, so that a machine that speeds up or slows down favours none of them.
 */
export async function interleave<Name extends string, Result>(
  rounds: number,
  names: readonly Name[],
  measure: (name: Name) => Promise<Result>,
): Promise<Record<Name, Result[]>> {
  const results = new Map(names.map((name) => [name, [] as Result[]]));
  for (let round = 0; round < rounds; round++) {
    const first = round % names.length;
    for (const name of [...names.slice(first), ...names.slice(0, first)]) {
      results.get(name)!.push(await measure(name));
    }
  }
  return Object.fromEntries(results) as Record<Name, Result[]>;
}
