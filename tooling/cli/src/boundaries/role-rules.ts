import type { IForbiddenRuleType } from 'dependency-cruiser';
import type { WorkspacePackage } from '../workspace/read-workspace.ts';
import { namesOf, type Patterns } from './patterns.ts';
import type { RoleTable } from './role-table.ts';

/** Which role may import which. */
export function roleRules(
  packages: readonly WorkspacePackage[],
  patterns: Patterns,
  table: RoleTable,
): IForbiddenRuleType[] {
  const having = (role: string): WorkspacePackage[] =>
    packages.filter((each) => each.role === role);
  const present = table.names.filter((role) => having(role).length > 0);
  // An undeclared package does not resolve, so it is known by its name alone.
  const importsOf = (role: string) =>
    [
      { path: patterns.filesOf(having(role)), couldNotResolve: false },
      { path: namesOf(having(role)), couldNotResolve: true },
    ] as const;
  const shipped = {
    path: patterns.filesOf(packages.filter(({ role }) => table.isBarred(role, 'tooling'))),
    pathNot: patterns.unshipped,
  };

  const betweenLayers = present.flatMap((role) =>
    present
      .filter((target) => target !== 'tooling' && table.isBarred(role, target))
      .flatMap((target) => {
        const rule = {
          name: `no-${role}-to-${target}`,
          comment:
            `${role} packages may not import ${target === role ? 'each other' : `${target} packages`}. ` +
            table.adviceFor(role, target),
        };
        const [byPath, byName] = importsOf(target);
        const from = { path: patterns.filesOf(having(role)) };
        if (target !== role) return [byPath, byName].map((to) => ({ ...rule, from, to }));
        return [
          ...patterns.eachOf(having(role)).map(({ from: path, own }) => ({
            ...rule,
            from: { path },
            to: { ...byPath, pathNot: own },
          })),
          { ...rule, from, to: byName },
        ];
      }),
  );

  return [
    ...betweenLayers,
    ...(present.includes('tooling') ? importsOf('tooling') : []).map((to) => ({
      name: 'no-shipped-to-tooling',
      comment:
        'Only test and config files may import tooling. Move this import to one, or move the code that you need into a package that ships.',
      from: shipped,
      to,
    })),
    {
      // Otherwise a test file could re-export tooling to shipped code.
      name: 'no-shipped-to-test',
      comment:
        'Shipped code may not import a test or config file. Move what both need into a source file.',
      from: shipped,
      to: { path: patterns.neverImported, pathNot: 'node_modules/', couldNotResolve: false },
    },
  ];
}
