import type { IForbiddenRuleType } from 'dependency-cruiser';
import { roles, type Role, type WorkspacePackage } from '../workspace/read-workspace.ts';
import { namesOf, type Patterns } from './patterns.ts';

type ShippedRole = Exclude<Role, 'tooling'>;

interface Layer {
  readonly mayImport: readonly Role[];
  readonly instead: string;
  /** Better advice for the commonest mistakes. */
  readonly insteadOf?: Partial<Record<Role, string>>;
}

const layers: Record<ShippedRole, Layer> = {
  core: {
    mayImport: [],
    instead: 'Declare a token or a collection in core, and let the other package provide it.',
  },
  platform: {
    mayImport: ['core', 'platform'],
    instead: 'Declare a port under `requires`, and let the app provide it.',
  },
  'design-system': {
    mayImport: ['core', 'platform'],
    instead: 'Take what the component needs as props, and let a feature pass them.',
  },
  contract: {
    mayImport: ['core', 'platform'],
    instead: 'Keep only schemas and endpoints here, and move the rest to a data package.',
  },
  data: {
    mayImport: ['core', 'platform', 'contract', 'data'],
    instead: 'Expose the data, and let a feature render it or act on it.',
    insteadOf: { data: 'Declare a port under `requires`, or combine the two in a feature.' },
  },
  feature: {
    mayImport: ['core', 'platform', 'design-system', 'data'],
    instead: 'Declare a port under `requires`, or raise an intent, and let the app decide.',
    insteadOf: {
      feature:
        'Share a data package, raise a navigation intent, fill a slot, or send a mediator message.',
      contract: 'Use the models and the repository of a data package, which hide the wire format.',
    },
  },
  app: {
    mayImport: ['core', 'platform', 'design-system', 'contract', 'data', 'feature'],
    instead: 'Move what both apps need into a package.',
  },
};

/** Whether shipped code of one role may not import another package of the `target` role. */
export function isBarred(role: Role, target: Role, isolateData: boolean): boolean {
  if (isolateData && role === 'data' && target === 'data') return true;
  return role !== 'tooling' && !layers[role].mayImport.includes(target);
}

/** Which role may import which. */
export function roleRules(
  packages: readonly WorkspacePackage[],
  patterns: Patterns,
  isolateData: boolean,
): IForbiddenRuleType[] {
  // An undeclared package does not resolve, so it is known by its name alone.
  const having = (role: Role): WorkspacePackage[] => packages.filter((each) => each.role === role);
  const importsOf = (role: Role) =>
    having(role).length === 0
      ? []
      : [
          { path: patterns.filesOf(having(role)) },
          { path: namesOf(having(role)), couldNotResolve: true },
        ];
  const shipped = patterns.filesOf(packages.filter(({ role }) => role !== 'tooling'));

  const betweenLayers = roles.flatMap((role) => {
    if (role === 'tooling' || having(role).length === 0) return [];
    const { instead, insteadOf } = layers[role];
    return roles
      .filter((target) => target !== 'tooling' && isBarred(role, target, isolateData))
      .flatMap((target) => {
        const rule = {
          name: `no-${role}-to-${target}`,
          comment:
            `${role} packages may not import ${target === role ? 'each other' : `${target} packages`}. ` +
            (insteadOf?.[target] ?? instead),
        };
        return importsOf(target).flatMap((to) =>
          target === role
            ? patterns.eachOf(having(role)).map(({ from, own }) => ({
                ...rule,
                from: { path: from },
                to: { ...to, pathNot: own },
              }))
            : [{ ...rule, from: { path: patterns.filesOf(having(role)) }, to }],
        );
      });
  });

  return [
    ...betweenLayers,
    ...importsOf('tooling').map((to) => ({
      name: 'no-shipped-to-tooling',
      comment:
        'Only test and config files may import tooling. Move this import to one, or move the code that you need into a package that ships.',
      from: { path: shipped, pathNot: patterns.unshipped },
      to,
    })),
    {
      // Otherwise a test file could re-export tooling to shipped code.
      name: 'no-shipped-to-test',
      comment:
        'Shipped code may not import a test or config file. Move what both need into a source file.',
      from: { path: shipped, pathNot: patterns.unshipped },
      to: { path: patterns.unshipped, pathNot: 'node_modules/', couldNotResolve: false },
    },
  ];
}
