/**
 * The exports of the kit whose meaning the check knows. It reads any other, such as `useQuery`, as
 * it reads a user's code.
 */
const byPackage = {
  '@mortise/core': [
    'bootable',
    'collection',
    'contribute',
    'createApp',
    'CurrentScope',
    'defineModule',
    'handle',
    'intent',
    'mapIntents',
    'notification',
    'optional',
    'query',
    'request',
    'scoped',
    'sends',
    'singleton',
    'slot',
    'token',
    'transient',
  ],
  '@mortise/i18n': ['defineMessages', 'translations'],
  '@mortise/react': [
    'AppProvider',
    'fill',
    'ModuleBoundary',
    'ScopeProvider',
    'SlotView',
    'useOptionalService',
    'useService',
  ],
  '@mortise/router': [
    'defineRoute',
    'navigationItem',
    'RouterView',
    'screen',
    'useNavigationItems',
    'useOptionalRoute',
    'useRoute',
  ],
} as const;

export type KitName = (typeof byPackage)[keyof typeof byPackage][number];

export const isKitPackage = (name: string | undefined): boolean =>
  name?.startsWith('@mortise/') ?? false;

const known = new Map<string | undefined, ReadonlySet<string>>(
  Object.entries(byPackage).map(([name, names]) => [name, new Set(names)]),
);

export const kitNameOf = (packageName: string | undefined, name: string): KitName | undefined =>
  known.get(packageName)?.has(name) ? (name as KitName) : undefined;
