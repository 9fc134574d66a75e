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
    const report = (code: string, needs: string, message: string): void => {
      faults.push({ code, message, module: module.name, subject: { name: route.name, needs } });
    };
    const claim = (id: string, needs: string, what: string): void => {
      const first = owners.get(id);
      owners.set(id, first ?? module.name);
      if (first === undefined) return;
      const message = `${first} and ${module.name} both claim ${what}.\nChange one of them.`;
      report('duplicate-route', needs, message);
    };
    const lacks = (code: string, needs: string, problem: string): void =>
      report(code, needs, `The route ${route.name} (in ${module.name}) ${problem}.`);

    claim(`name ${route.name}`, 'name', `the route name ${route.name}`);
    // Matching ignores case, a trailing slash and what a parameter is called.
    claim(
      route.path.toLowerCase().replace(/(?<=:)\w+|\/$/g, ''),
      route.path,
      `the path ${route.path}`,
    );
    if (route.parent && !routes.has(route.parent)) {
      lacks(
        'missing-route',
        route.parent.name,
        `is under ${route.parent.name}, which has no screen.\nContribute one`,
      );
    }
    if (!route.public && !app.provides(RouteAccess)) {
      lacks(
        'missing-provider',
        RouteAccess.name,
        'is protected, but nothing provides RouteAccess.\nSupply it, or mark the route `public: true`',
      );
    }
    if (route.flag && !app.provides(Flags)) {
      lacks(
        'missing-provider',
        Flags.name,
        'is behind a flag, but nothing provides Flags.\nImport `flagsModule`',
      );
    }
    for (const key of owns) {
      if (module.providers.some((provider) => provider.key === key)) continue;
      lacks(
        'missing-provider',
        key.name,
        `owns ${key.name}, which its module does not provide.\nProvide it there`,
      );
    }
  }
  return faults;
}
