import type { IForbiddenRuleType } from 'dependency-cruiser';
import type { PackageSources } from '../resolve/package-sources.ts';
import type { Layout } from '../workspace/layout.ts';
import type { WorkspacePackage } from '../workspace/read-workspace.ts';
import { oneOf, type Patterns } from './patterns.ts';

/** The one way into a package: by name or by an alias, to a file that it makes public. */
export function entryRules(
  packages: readonly WorkspacePackage[],
  patterns: Patterns,
  sources: PackageSources,
): IForbiddenRuleType[] {
  const everywhere = patterns.filesOf(packages);
  const publicFiles = new Map(packages.map((each) => [each, sources.publicFilesOf(each)]));
  const withEntry = packages.filter((each) => publicFiles.get(each));
  const entries = `^${oneOf([...publicFiles.values()].flatMap((files = []) => files))}$`;

  const outOfPackage = {
    name: 'no-relative-import-out-of-package',
    comment:
      'A path out of a package goes around `exports`. Import the other package by name, and export what you need from its entry.',
  };
  const pastEntry = {
    name: 'no-import-past-entry',
    comment:
      'Only the `exports` of that package are public, or its main file if it has none. Export what you need from there.',
  };
  const byPath = { dependencyTypes: ['local' as const], couldNotResolve: false };

  return [
    ...patterns.eachOf(packages).flatMap(({ from, own }): IForbiddenRuleType[] => {
      const pathNot = [
        own,
        entries,
        '(?:^|/)package\\.json$',
        patterns.generated,
        patterns.skipped,
      ];
      return [
        {
          ...outOfPackage,
          from: { path: from },
          to: {
            ...byPath,
            path: everywhere,
            pathNot: own,
            dependencyTypesNot: ['aliased-subpath-import', 'aliased-tsconfig'],
          },
        },
        {
          ...pastEntry,
          from: { path: from },
          to: {
            path: patterns.filesOf(withEntry.filter(({ exports }) => exports === undefined)),
            pathNot,
            couldNotResolve: false,
            dependencyTypesNot: ['local'],
          },
        },
        {
          ...pastEntry,
          from: { path: from },
          to: { path: patterns.filesOf(withEntry), pathNot, dependencyTypes: ['aliased-tsconfig'] },
        },
      ];
    }),
    {
      // Tests and config files may share a file that belongs to no package.
      ...outOfPackage,
      from: { path: everywhere, pathNot: patterns.unshipped },
      to: { ...byPath, pathNot: everywhere, dependencyTypesNot: ['aliased-subpath-import'] },
    },
    {
      name: 'no-built-output',
      comment:
        'This import leads to built output, which may be stale or missing. Import the source, or a name that the package exports.',
      from: { path: everywhere, pathNot: [...patterns.toolFiles, patterns.launchers] },
      to: { path: patterns.generated, couldNotResolve: false },
    },
  ];
}

/** Folders of these roles hold what everything shares, and an index in one seldom lists it all. */
const sharedRoles = ['core', 'platform', 'design-system', 'tooling'];

/** A folder module has no `exports`, so its index file, if it has one, is the way in. */
export function folderRules(layout: Layout, patterns: Patterns): IForbiddenRuleType[] {
  return layout.packages.flatMap((module) => {
    if (!module.host || sharedRoles.includes(module.role)) return [];
    const own = patterns.filesOf([module]);
    const index = `${own}(?:src/)?index\\.(?:[cm]?[jt]s|[jt]sx)$`;
    const isIndex = new RegExp(index);
    if (!layout.filesIn(module.folder).some((file) => isIndex.test(file))) return [];
    return {
      name: 'no-import-past-index',
      comment: 'Only the index file of a folder module is public. Export what you need from there.',
      from: { pathNot: own },
      to: { path: own, pathNot: `${own}(?:src/)?index\\.[^./]+$`, couldNotResolve: false },
    };
  });
}
