import type { IForbiddenRuleType } from 'dependency-cruiser';
import type { Layout } from '../workspace/layout.ts';
import type { WorkspacePackage } from '../workspace/read-workspace.ts';
import { namesOf, oneOf, type Patterns } from './patterns.ts';
import type { RoleTable } from './role-table.ts';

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
