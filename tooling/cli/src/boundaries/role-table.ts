import { roles, type ByRole, type Role } from '../workspace/roles.ts';

interface Layer {
  readonly mayImport: readonly string[];
  readonly instead: string;
  /** Better advice for the commonest mistakes. */
  readonly insteadOf?: Readonly<Record<string, string>>;
}

const layers: Record<Exclude<Role, 'tooling'>, Layer> = {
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

const ownLayer: Layer = {
  mayImport: [],
  instead:
    'Move the shared code to a role that it may import, or add that role to its `mayImport`.',
};

/** Which role may import which: the built-in table, and what the options add to it. */
export class RoleTable {
  readonly names: readonly string[];
  readonly #added: ByRole;
  readonly #isolateData: boolean;

  constructor(mayImport: ByRole = {}, isolateData = false) {
    this.names = [...new Set([...roles, ...Object.keys(mayImport)])];
    this.#added = mayImport;
    this.#isolateData = isolateData;
  }

  /** Whether shipped code of one role may not import another package of the `target` role. */
  isBarred(role: string, target: string): boolean {
    if (this.#isolateData && role === 'data' && target === 'data') return true;
    if (role === 'tooling' || this.#added[role]?.includes(target)) return false;
    // An app composes everything, the workspace's own roles included.
    if (role === 'app' && !roles.some((each) => each === target)) return false;
    return !layerOf(role).mayImport.includes(target);
  }

  /** What to do in place of a barred import. */
  adviceFor(role: string, target: string): string {
    if (target === 'app' && role !== 'app')
      return 'Move what both need into a shared folder or package, or have the app pass it in.';
    const { instead, insteadOf = {} } = layerOf(role);
    return Object.hasOwn(insteadOf, target) ? insteadOf[target]! : instead;
  }
}

function layerOf(role: string): Layer {
  return Object.entries(layers).find(([name]) => name === role)?.[1] ?? ownLayer;
}
