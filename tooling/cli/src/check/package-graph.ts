import type { Import } from '../imports/import-graph.ts';
import { prefixOf } from '../workspace/paths.ts';
import type { Workspace } from './workspace.ts';

/** Why one package depends on another: its first import, or else a line of its package.json. */
export interface Hop {
  readonly from: string;
  readonly to: string;
  readonly file: string;
  /** Absent when the dependency is declared and never imported. */
  readonly via?: Import;
}

/** For each package's name, its hops by the name of their target. */
export type PackageGraph = ReadonlyMap<string, ReadonlyMap<string, Hop>>;

/** Collapses imports between files to imports between packages and folder modules. */
export function collapse(
  workspace: Workspace,
  counts: (hop: Required<Hop>) => boolean = () => true,
): PackageGraph {
  const graph = new Map(workspace.packages.map(({ name }) => [name, new Map<string, Hop>()]));
  for (const [file, imports] of workspace.graph) {
    const from = workspace.ownerOf(file)?.name;
    if (from === undefined) continue;
    const hops = graph.get(from)!;
    for (const via of imports) {
      const to = workspace.targetOf(via)?.name;
      if (to === undefined || to === from || hops.has(to)) continue;
      const hop = { from, to, file, via };
      if (counts(hop)) hops.set(to, hop);
    }
  }
  return graph;
}

/** Adds the dependencies that only a package.json names. */
export function withDeclared(workspace: Workspace, imported: PackageGraph): PackageGraph {
  return new Map(
    workspace.packages.map(({ name: from, folder, linked }) => {
      const hops = new Map(imported.get(from));
      for (const to of Object.values(linked)) {
        if (to !== from && !hops.has(to))
          hops.set(to, { from, to, file: `${prefixOf(folder)}package.json` });
      }
      return [from, hops];
    }),
  );
}
