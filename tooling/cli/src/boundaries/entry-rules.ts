import type { IForbiddenRuleType } from 'dependency-cruiser';
import type { PackageSources } from '../resolve/package-sources.ts';
import type { Layout } from '../workspace/layout.ts';
import type { WorkspacePackage } from '../workspace/read-workspace.ts';
import { namesOf, oneOf, type Patterns } from './patterns.ts';
import type { RoleTable } from './role-table.ts';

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

/** A package lists the packages of the workspace that it imports by name. */
export function undeclaredRules(
  layout: Layout,
  packages: readonly WorkspacePackage[],
  patterns: Patterns,
): IForbiddenRuleType[] {
  const members = packages.filter(({ folder }) => folder !== '.');
  const tops = new Set(members.map(({ folder }) => folder.replace(/\/.*/, '')));
  const named = (names: readonly string[]): WorkspacePackage[] =>
    names.flatMap((name) => layout.named(name) ?? []);
  const rule = {
    name: 'no-undeclared-package',
    comment:
      "This import resolves only by luck of the install. Add the package to the importer's package.json.",
  };
  const byName = {
    couldNotResolve: false,
    dependencyTypesNot: ['local' as const, 'core' as const],
  };
  const declaredBy = (importer: WorkspacePackage): WorkspacePackage[] => [
    importer,
    ...named(Object.values(importer.linked)),
  ];
  const ofRoot = named(layout.data.rootDependencies);

  return [
    ...packages.map((importer) => ({
      ...rule,
      from: { path: patterns.filesOf([importer]) },
      to: {
        ...byName,
        path: `^${oneOf([...tops])}/`,
        pathNot: [patterns.filesOf([...declaredBy(importer), ...ofRoot]), '/node_modules/'],
      },
    })),
    // What the root lists serves every config file. If it is tooling, it serves every test too.
    ...ofRoot.map((target) => ({
      ...rule,
      from: {
        path: patterns.filesOf(packages.filter((each) => !declaredBy(each).includes(target))),
        pathNot: target.role === 'tooling' ? patterns.unshipped : patterns.toolFiles,
      },
      to: { ...byName, path: patterns.filesOf([target]) },
    })),
  ];
}

/** Leaves out what a role rule reports, since declaring a barred package would mend nothing. */
export function unresolvedRules(
  packages: readonly WorkspacePackage[],
  patterns: Patterns,
  table: RoleTable,
): IForbiddenRuleType[] {
  const rule = {
    name: 'no-unresolved',
    comment:
      "This import leads nowhere. Check its spelling, that the importer's package.json lists the package and it is installed, and that the package `exports` this path. An alias belongs in the `paths` of a tsconfig.json or jsconfig.json, and a bundler's own module in a `declare module`.",
  };
  const having = (wanted: string): WorkspacePackage[] =>
    packages.filter(({ role }) => role === wanted);
  return [
    ...table.names
      .filter((role) => having(role).length > 0)
      .map((role) => ({
        ...rule,
        from: { path: patterns.filesOf(having(role)) },
        to: {
          couldNotResolve: true,
          pathNot: namesOf(packages.filter((each) => table.isBarred(role, each.role))),
        },
      })),
    {
      // Tests and config files may import tooling, so they do have to declare it.
      ...rule,
      from: { path: patterns.unshipped, pathNot: `^(?!${patterns.filesOf(packages)})` },
      to: { couldNotResolve: true, path: namesOf(having('tooling')) },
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
    const index = `${own}index\\.(?:[cm]?[jt]s|[jt]sx)$`;
    const isIndex = new RegExp(index);
    if (!layout.filesIn(module.folder).some((file) => isIndex.test(file))) return [];
    return {
      name: 'no-import-past-index',
      comment: 'Only the index file of a folder module is public. Export what you need from there.',
      from: { pathNot: own },
      to: { path: own, pathNot: `${own}index\\.[^./]+$`, couldNotResolve: false },
    };
  });
}
