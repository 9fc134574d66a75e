import type { IForbiddenRuleType } from 'dependency-cruiser';
import type { WorkspacePackage } from '../workspace/read-workspace.ts';
import { namesOf, type Patterns } from './patterns.ts';
import { isBarred } from './role-rules.ts';

/** The one way into a package: declared, by name, through its `exports`, to its source. */
export function entryRules(
  packages: readonly WorkspacePackage[],
  patterns: Patterns,
): IForbiddenRuleType[] {
  const everywhere = { path: patterns.filesOf(packages) };
  const withoutExports = packages.filter(({ hasExports }) => !hasExports);

  const perPackage = packages.flatMap((importer): IForbiddenRuleType[] => {
    const own = patterns.filesOf([importer]);
    const declared = packages.filter(({ name }) => importer.dependencies.includes(name));
    return [
      {
        name: 'no-relative-import-out-of-package',
        comment:
          'A relative path out of a package goes around `exports`. Import the other package by name, and export what you need from its entry.',
        from: { path: own },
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
        from: { path: own },
        to: {
          path: patterns.filesOf(withoutExports),
          pathNot: [own, patterns.entriesOf(withoutExports), '/package\\.json$'],
          dependencyTypesNot: ['local'],
        },
      },
      {
        // Package cycles are found in package.json files, so those must tell the truth.
        name: 'no-undeclared-package',
        comment:
          "This import resolves only by luck of the install. Add the package to the importer's package.json.",
        from: { path: own },
        to: {
          ...everywhere,
          pathNot: patterns.filesOf([importer, ...declared]),
          dependencyTypesNot: ['local'],
        },
      },
    ];
  });

  return [
    ...perPackage,
    ...packages.flatMap((importer) => unresolvedRules(importer, packages, patterns)),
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
function unresolvedRules(
  importer: WorkspacePackage,
  packages: readonly WorkspacePackage[],
  patterns: Patterns,
): IForbiddenRuleType[] {
  const own = patterns.filesOf([importer]);
  const barred = packages.filter((each) => each !== importer && isBarred(importer.role, each.role));
  const barredTooling = barred.filter(({ role }) => role === 'tooling');
  const rule = {
    name: 'no-unresolved',
    comment:
      "This import leads nowhere. Check its spelling, that the importer's package.json lists the package and it is installed, and that the package `exports` this path.",
  };
  return [
    { ...rule, from: { path: own }, to: { couldNotResolve: true, pathNot: namesOf(barred) } },
    {
      // Tests and config files may import tooling, so they do have to declare it.
      ...rule,
      from: { path: patterns.unshipped, pathNot: `^(?!${own})` },
      to: { couldNotResolve: true, path: namesOf(barredTooling) },
    },
  ];
}
