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

export function kitNameOf(packageName: string | undefined, name: string): KitName | undefined {
  if (packageName === undefined || !Object.hasOwn(byPackage, packageName)) return undefined;
  const names: readonly KitName[] = byPackage[packageName as keyof typeof byPackage];
  return names.find((each) => each === name);
}
