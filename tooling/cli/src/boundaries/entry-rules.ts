import type { IForbiddenRuleType } from 'dependency-cruiser';
import { roles, type WorkspacePackage } from '../workspace/read-workspace.ts';
import { namesOf, oneOf, type Patterns } from './patterns.ts';
import { isBarred } from './role-rules.ts';

/** The one way into a package: declared, by name, through its `exports`, to its source. */
export function entryRules(
  packages: readonly WorkspacePackage[],
  patterns: Patterns,
): IForbiddenRuleType[] {
  const everywhere = { path: patterns.filesOf(packages) };
  const withoutExports = packages.filter(({ hasExports }) => !hasExports);

  const waysAround = patterns.eachOf(packages).flatMap(({ from, own }): IForbiddenRuleType[] => [
    {
      name: 'no-relative-import-out-of-package',
      comment:
        'A relative path out of a package goes around `exports`. Import the other package by name, and export what you need from its entry.',
      from: { path: from },
      to: {
        pathNot: own,
        dependencyTypes: ['local'],
        dependencyTypesNot: ['aliased-subpath-import'],
      },
    },
    {
      name: 'no-import-past-entry',
      comment:
        'That package has no `exports`, so only its src/index file is public. Export what you need from there, or give it `exports`.',
      from: { path: from },
      to: {
        path: patterns.filesOf(withoutExports),
        pathNot: [own, patterns.entriesOf(withoutExports), '/package\\.json$'],
        dependencyTypesNot: ['local'],
      },
    },
  ]);

  const tops = new Set(packages.map(({ folder }) => folder.replace(/\/.*/, '')));
  // Package cycles are found in package.json files, so those must tell the truth.
  const undeclared = packages.map((importer): IForbiddenRuleType => {
    const declared = packages.filter(({ name }) => importer.dependencies.includes(name));
    return {
      name: 'no-undeclared-package',
      comment:
        "This import resolves only by luck of the install. Add the package to the importer's package.json.",
      from: { path: patterns.filesOf([importer]) },
      to: {
        path: `^${oneOf([...tops])}/`,
        pathNot: [patterns.filesOf([importer, ...declared]), '/node_modules/'],
        couldNotResolve: false,
        dependencyTypesNot: ['local', 'core'],
      },
    };
  });

  return [
    ...waysAround,
    ...undeclared,
    {
      // Before a build the same import is unresolved, so the verdict does not depend on one.
      name: 'no-built-output',
      comment:
        'This import leads to built output, which may be stale or missing. Import the source: a package that builds exports it under the `@mortise/source` condition.',
      from: everywhere,
      to: { path: patterns.generated },
    },
  ];
}

/** Leaves out what a role rule reports, since declaring a barred package would mend nothing. */
export function unresolvedRules(
  packages: readonly WorkspacePackage[],
  patterns: Patterns,
  isolateData: boolean,
): IForbiddenRuleType[] {
  const rule = {
    name: 'no-unresolved',
    comment:
      "This import leads nowhere. Check its spelling, that the importer's package.json lists the package and it is installed, and that the package `exports` this path.",
  };
  const having = (wanted: string): WorkspacePackage[] =>
    packages.filter(({ role }) => role === wanted);
  return [
    ...roles.map((role) => ({
      ...rule,
      from: { path: patterns.filesOf(having(role)) },
      to: {
        couldNotResolve: true,
        pathNot: namesOf(packages.filter((each) => isBarred(role, each.role, isolateData))),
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

/** A folder module has no `exports`, so its index file is the way in. */
export function folderRules(
  folders: readonly WorkspacePackage[],
  patterns: Patterns,
): IForbiddenRuleType[] {
  return folders.map((folder) => {
    const own = patterns.filesOf([folder]);
    return {
      name: 'no-import-past-index',
      comment: 'Only the index file of a folder module is public. Export what you need from there.',
      from: { pathNot: own },
      to: { path: own, pathNot: `${own}index\\.[^./]+$` },
    };
  });
}
