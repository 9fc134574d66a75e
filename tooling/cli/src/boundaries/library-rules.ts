import { builtinModules } from 'node:module';
import type { IForbiddenRuleType, IRequiredRuleType } from 'dependency-cruiser';
import type { PackageSources } from '../resolve/package-sources.ts';
import type { WorkspacePackage } from '../workspace/read-workspace.ts';
import type { ByRole } from '../workspace/roles.ts';
import { libraryFiles, oneOf, type Patterns } from './patterns.ts';

const reactFree: readonly string[] = ['core', 'contract', 'data'];

// JSX compiles to an import of React that its source does not show.
const jsxFile = '.*\\.[jt]sx$';

/** Which libraries a role must do without. */
export function libraryRules(
  packages: readonly WorkspacePackage[],
  patterns: Patterns,
  reactLibraries: readonly string[],
  banned: ByRole,
  sources: PackageSources,
): IForbiddenRuleType[] {
  const having = (role: string): WorkspacePackage[] =>
    packages.filter((each) => each.role === role);
  const react = [
    libraryFiles(['react', 'react-dom', ...reactLibraries]),
    patterns.filesOf(packages) + jsxFile,
  ];

  // A test that holds JSX renders on purpose, and a config file may load React's plugin.
  const exempt = [
    ...patterns.tests.map((test) => `^(?=${jsxFile})${test.startsWith('^') ? '' : '.*'}${test}`),
    ...patterns.toolFiles,
  ];

  return [
    ...reactFree
      .filter((role) => having(role).length > 0)
      .map((role) => ({
        name: `no-react-in-${role}`,
        comment:
          `${role} packages run without React, so they may not reach it, even through other files. ` +
          'Move the component or hook to a feature. If a platform package brings React in, move its bindings to a `/react` subpath.',
        from: { path: patterns.filesOf(having(role)), pathNot: exempt },
        to: { path: react, reachable: true },
      })),
    ...Object.entries(banned).flatMap(([role, names = []]) =>
      names.map((name) => ({
        name: `no-${name}-in-${role}`,
        comment: `This workspace bans ${name} from ${role} packages. Move that code to a package of another role.`,
        from: { path: patterns.filesOf(having(role)) },
        to: {
          path: [
            libraryFiles([name]),
            patterns.filesOf(packages.filter((each) => each.name === name && each.role !== role)),
          ],
        },
      })),
    ),
    {
      name: 'no-axios-in-feature',
      comment:
        'Features do not call the network. Put the call in a data package, and use its repository.',
      from: { path: patterns.filesOf(having('feature')) },
      to: { path: libraryFiles(['axios']) },
    },
    {
      name: 'no-node-in-core-entry',
      comment:
        "Core's main entry also runs in browsers, so it may not reach a Node built-in. Export that code from a subpath such as `/node`.",
      from: { path: `^${oneOf(having('core').flatMap((each) => sources.mainFilesOf(each)))}$` },
      to: { path: ['^node:', `^${oneOf(builtinModules)}$`], reachable: true },
    },
  ];
}

/** Forbids JSX files in React-free packages, even those that import nothing and that nothing imports. */
export function jsxRule(
  packages: readonly WorkspacePackage[],
  patterns: Patterns,
): IRequiredRuleType {
  return {
    name: 'no-jsx-without-react',
    comment:
      'This package runs without React, and JSX needs it. Move the component to a feature, or rename the file to `.ts` if it holds none.',
    module: {
      path: patterns.filesOf(packages.filter(({ role }) => reactFree.includes(role))) + jsxFile,
      pathNot: patterns.unshipped,
    },
    // Forbidden rules judge imports. To judge a file, require an import that cannot exist.
    to: { path: oneOf([]) },
  };
}
