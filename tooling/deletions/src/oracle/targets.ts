import { devtoolsTour, shopTour, storeFinderTour, type Tour } from './tours.ts';

/** One way to run an app. */
export type Target = {
  readonly name: string;
  readonly app: string;
  /** The app's file that calls `createApp`. */
  readonly main: string;
  /** What the app declares and has no way to show. */
  readonly outOfReach?: readonly string[];
} & (
  | { readonly kind: 'api' | 'terminal' }
  | { readonly kind: 'web'; readonly tour: Tour; readonly mode: 'production' | 'development' }
);

const web = { kind: 'web', main: 'src/main.tsx', mode: 'production' } as const;

export const targets = {
  shop: { ...web, name: 'shop', app: 'apps/shop', tour: shopTour },
  storeFinder: {
    ...web,
    name: 'store-finder',
    app: 'apps/store-finder',
    tour: storeFinderTour,
    outOfReach: ['fill store.selector of f-stores'],
  },
  api: { kind: 'api', name: 'shop-api', app: 'apps/shop-api', main: 'src/serve.ts' },
  terminal: {
    kind: 'terminal',
    name: 'shop-terminal',
    app: 'apps/shop-terminal',
    main: 'src/main.ts',
  },
} as const satisfies Record<string, Target>;

/** Only a development build has this module. */
const toolsModule = 'apps/shop/src/tools-module.ts';
const shopWithTools: Target = {
  ...targets.shop,
  name: 'shop with devtools',
  mode: 'development',
  tour: { ...shopTour, ...devtoolsTour },
};

/** What to run after a deletion in `file`, which these apps use. */
export function targetsFor(apps: readonly string[], file: string): Target[] {
  if (file === toolsModule) return [shopWithTools];
  return apps.map((app) => {
    const target = Object.values(targets).find((each) => each.app === app);
    if (target) return target;
    throw new Error(`Nothing says how to run ${app}.\nAdd it to ${import.meta.filename}.`);
  });
}
