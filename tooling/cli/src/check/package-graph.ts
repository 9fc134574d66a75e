import type { Cruise } from './run-cruiser.ts';
import { packageNameOf, type Workspace } from './workspace.ts';

/** Why one package depends on another: its first import, or else a line of its package.json. */
export interface Hop {
  readonly from: string;
  readonly to: string;
  readonly file: string;
  /** Absent when the dependency is declared and never imported. */
  readonly specifier?: string;
}

/** For each package's name, its hops by the name of their target. */
export type PackageGraph = ReadonlyMap<string, ReadonlyMap<string, Hop>>;

/** Collapses imports between files to imports between packages and folder modules. */
export function collapse(
  workspace: Workspace,
  { imports }: Cruise,
  counts: (file: string) => boolean = () => true,
): PackageGraph {
  const graph = new Map(workspace.packages.map(({ name }) => [name, new Map<string, Hop>()]));
  for (const file of Object.keys(imports).toSorted()) {
    const from = workspace.ownerOf(file)?.name;
    if (from === undefined || !counts(file)) continue;
    const hops = graph.get(from)!;
    for (const { specifier, target } of imports[file]!) {
      const to = (workspace.ownerOf(target) ?? workspace.named(packageNameOf(specifier)))?.name;
      if (to !== undefined && to !== from && !hops.has(to))
        hops.set(to, { from, to, file, specifier });
    }
  }
  return graph;
}

/** Adds the dependencies that only a package.json names. */
export function withDeclared(workspace: Workspace, imported: PackageGraph): PackageGraph {
  return new Map(
    workspace.packages.map(({ name: from, folder, dependencies }) => {
      const hops = new Map(imported.get(from));
      for (const to of dependencies) {
        if (to !== from && workspace.named(to) && !hops.has(to))
          hops.set(to, { from, to, file: `${folder}/package.json` });
      }
      return [from, hops];
    }),
  );
}
