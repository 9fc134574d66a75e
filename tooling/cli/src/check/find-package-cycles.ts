import type { Finding } from './finding.ts';
import type { Hop, PackageGraph } from './package-graph.ts';
import type { Workspace } from './workspace.ts';

/** Short cycles that together cover every hop on any cycle, with the import behind each hop. */
export function findPackageCycles(workspace: Workspace, graph: PackageGraph): Finding[] {
  const lineOf = ({ file, specifier, to }: Hop): number =>
    specifier === undefined
      ? workspace.lineWith(file, `"${to}"`)
      : workspace.lineOfImport(file, specifier);
  const explain = (hop: Hop): string =>
    `  ${hop.file}:${lineOf(hop)} ${hop.specifier === undefined ? `lists ${hop.to}` : `imports ${hop.specifier}`}`;

  const hopsOf = new Map([...graph].map(([name, hops]) => [name, sorted(hops)]));
  const trees = new Map([...graph.keys()].map((name) => [name, shortestWays(hopsOf, name)]));
  const covered = new Set<Hop>();
  const findings: Finding[] = [];

  for (const first of [...hopsOf.values()].flat()) {
    const ways = trees.get(first.to)!;
    if (covered.has(first) || !ways.has(first.from)) continue;
    const back: Hop[] = [];
    for (let hop = ways.get(first.from); hop; hop = ways.get(hop.from)) back.unshift(hop);
    const hops = [first, ...back];
    for (const hop of hops) covered.add(hop);

    const subject = [first.from, ...hops.map(({ to }) => to)].join(' → ');
    findings.push({
      code: 'package-cycle',
      severity: 'error',
      file: first.file,
      line: lineOf(first),
      message: [`These packages need each other: ${subject}.`, ...hops.map(explain)].join('\n'),
      fix: 'Move what they share into a package below them, or drop one of these dependencies.',
      subject,
      hops: hops.map(({ from, to }) => ({ from, to })),
    });
  }
  return findings;
}

// By name, so that moving an import does not change which cycles are reported.
const sorted = (hops: ReadonlyMap<string, Hop>): Hop[] =>
  [...hops.keys()].toSorted().map((name) => hops.get(name)!);

/** The last hop on the shortest way from `start` to each package that it reaches. */
function shortestWays(
  hopsOf: ReadonlyMap<string, readonly Hop[]>,
  start: string,
): Map<string, Hop | undefined> {
  const ways = new Map<string, Hop | undefined>([[start, undefined]]);
  for (const name of ways.keys()) {
    for (const hop of hopsOf.get(name)!) if (!ways.has(hop.to)) ways.set(hop.to, hop);
  }
  return ways;
}
