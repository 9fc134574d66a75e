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
export function isBarred(role: Role, target: Role): boolean {
  return role !== 'tooling' && !layers[role].mayImport.includes(target);
}

/** Which role may import which. */
export function roleRules(
  packages: readonly WorkspacePackage[],
  patterns: Patterns,
): IForbiddenRuleType[] {
  // An undeclared package does not resolve, so it is known by its name alone.
  const importsOf = (role: Role, importer?: WorkspacePackage) => {
    const targets = packages.filter((each) => each.role === role && each !== importer);
    return [{ path: patterns.filesOf(targets) }, { path: namesOf(targets), couldNotResolve: true }];
  };
  const shipped = patterns.filesOf(packages.filter(({ role }) => role !== 'tooling'));

  const betweenLayers = packages.flatMap((importer) => {
    const { role } = importer;
    if (role === 'tooling') return [];
    const { instead, insteadOf } = layers[role];
    const own = patterns.filesOf([importer]);
    return roles
      .filter((target) => target !== 'tooling' && isBarred(role, target))
      .flatMap((target) =>
        importsOf(target, importer).map((to) => ({
          name: `no-${role}-to-${target}`,
          comment:
            `${role} packages may not import ${target === role ? 'each other' : `${target} packages`}. ` +
            (insteadOf?.[target] ?? instead),
          from: { path: own },
          to,
        })),
      );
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
