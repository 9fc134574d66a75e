import { collection, contribute, Flags } from '@mortise/core';
import type { Contribution, Entry, Fault, Key, Wiring } from '@mortise/core';
import type { ComponentType } from 'react';
import { RouteAccess } from './ports.ts';
import type { AnyRoute } from './route.ts';

export interface ScreenOptions {
  /** Services of this module that each visit gets afresh, in a scope that closes when it ends. */
  readonly owns?: readonly Key[];
}

export interface Screen extends ScreenOptions {
  readonly route: AnyRoute;
  readonly load: () => Promise<{ default: ComponentType }>;
}

export type ScreenEntry = Entry<unknown, Screen>;

/** Every route that has a screen. */
export const Screens = collection('Screens').of<Screen, Screen>({ check });

/**
 * Binds a route to its screen, which loads when it is first needed.
 *
 * @example
 * contributes: [screen(cartRoute, () => import('./cart-screen.tsx'))]
 */
export function screen(
  route: AnyRoute,
  load: Screen['load'],
  options?: ScreenOptions,
): Contribution<never> {
  return contribute(Screens, { ...options, route, load });
}

function check(screens: readonly ScreenEntry[], app: Wiring): Fault[] {
  const faults: Fault[] = [];
  const owners = new Map<string, string>();
  const routes = new Set(screens.map(({ subject }) => subject.route));

  for (const {
    module,
    subject: { route, owns = [] },
  } of screens) {
    const claim = (id: string, what: string): void => {
      const first = owners.get(id);
      owners.set(id, first ?? module.name);
      if (first === undefined) return;
      const message = `${first} and ${module.name} both claim ${what}.\nChange one of them.`;
      faults.push({ code: 'duplicate-route', message, module: module.name });
    };
    const lacks = (code: string, problem: string): void => {
      const message = `The route ${route.name} (in ${module.name}) ${problem}.`;
      faults.push({ code, message, module: module.name });
    };

    claim(`name ${route.name}`, `the route name ${route.name}`);
    // Matching ignores case, a trailing slash and what a parameter is called.
    claim(route.path.toLowerCase().replace(/(?<=:)\w+|\/$/g, ''), `the path ${route.path}`);
    if (route.parent && !routes.has(route.parent)) {
      lacks('missing-route', `is under ${route.parent.name}, which has no screen.\nContribute one`);
    }
    if (!route.public && !app.provides(RouteAccess)) {
      lacks(
        'missing-provider',
        'is protected, but nothing provides RouteAccess.\nSupply it, or mark the route `public: true`',
      );
    }
    if (route.flag && !app.provides(Flags)) {
      lacks(
        'missing-provider',
        'is behind a flag, but nothing provides Flags.\nImport `flagsModule`',
      );
    }
    for (const key of owns) {
      if (module.providers.some((provider) => provider.key === key)) continue;
      lacks(
        'missing-provider',
        `owns ${key.name}, which its module does not provide.\nProvide it there`,
      );
    }
  }
  return faults;
}
