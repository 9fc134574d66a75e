import type { DependencyType, IForbiddenRuleType } from 'dependency-cruiser';
import type { WorkspacePackage } from '../workspace/read-workspace.ts';
import type { Patterns } from './patterns.ts';

const ofTypes: DependencyType[] = ['type-only', 'type-import', 'triple-slash-directive'];

/**
 * No cycles between files or packages. Two packages can need each other with no file cycle, so the
 * cycles among package.json files are found here, and the imports behind each hop are forbidden.
 */
export function cycleRules(
  packages: readonly WorkspacePackage[],
  patterns: Patterns,
  allowTypeCycles: boolean,
): IForbiddenRuleType[] {
  const byName = new Map(packages.map((each) => [each.name, each]));

  const hops = packages.flatMap((imported) =>
    [...shortestPaths(imported, byName)]
      .filter(
        ([importer]) =>
          importer !== imported && Object.values(importer.linked).includes(imported.name),
      )
      .map(([importer, wayBack]) => ({
        // Reporters look a comment up by the name of its rule, so each hop needs its own.
        name: `no-package-cycle:${importer.name}:${imported.name}`,
        comment:
          `These package.json files form a cycle: ${[importer.name, ...wayBack].join(' → ')}. ` +
          'Move what they share into a package below them, or drop a dependency that is not used.',
        from: { path: patterns.filesOf([importer]) },
        to: { path: patterns.filesOf([imported]) },
      })),
  );

  return [
    ...hops,
    {
      name: 'no-file-cycle',
      comment: allowTypeCycles
        ? 'These files import each other at run time. Move what they share into a file that imports none of them, or write `import type` where only types are used.'
        : 'These files import each other, and type-only imports count unless `allowTypeCycles` is set. Move what they share into a file that imports none of them.',
      from: { path: patterns.filesOf(packages) },
      to: { circular: true, ...(allowTypeCycles && { viaOnly: { dependencyTypesNot: ofTypes } }) },
    },
  ];
}

/** Every package that `start` depends on, directly or not, with the names on the way there. */
function shortestPaths(
  start: WorkspacePackage,
  byName: ReadonlyMap<string, WorkspacePackage>,
): Map<WorkspacePackage, string[]> {
  const paths = new Map([[start, [start.name]]]);
  // A Map's iterator visits entries added on the way, which makes this a breadth-first search.
  for (const [current, path] of paths) {
    for (const name of Object.values(current.linked).toSorted()) {
      const next = byName.get(name);
      if (next && !paths.has(next)) paths.set(next, [...path, name]);
    }
  }
  return paths;
}
