import { collection, contribute } from '@mortise/core';
import type { Contribution, Entry, Fault, Wiring } from '@mortise/core';
import type { ComponentType } from 'react';
import { RouteAccess } from './access.ts';
import type { AnyRoute } from './route.ts';

export interface Screen {
  readonly route: AnyRoute;
  readonly load: () => Promise<{ default: ComponentType }>;
}

export const Screens = collection('Screens').of<Screen, Screen>({ check });

/**
 * Binds a route to its screen, which loads when it is first needed.
 *
 * @example
 * contributes: [screen(cartRoute, () => import('./cart-screen.tsx'))]
 */
export function screen(route: AnyRoute, load: Screen['load']): Contribution<never> {
  return contribute(Screens, { route, load });
}

function check(screens: readonly Entry<unknown, Screen>[], app: Wiring): Fault[] {
  const faults: Fault[] = [];
  const owners = new Map<string, string>();
  for (const { module, subject } of screens) {
    const { name, path } = subject.route;
    // Matching ignores case, a trailing slash and what a parameter is called.
    const pattern = path
      .toLowerCase()
      .replace(/:[^/]+/g, ':')
      .replace(/\/$/, '');
    for (const [id, claim] of [
      [`name ${name}`, `the route name ${name}`],
      [`path ${pattern}`, `the path ${path}`],
    ] as const) {
      const first = owners.get(id);
      if (first === undefined) {
        owners.set(id, module.name);
      } else {
        const message = `${first} and ${module.name} both claim ${claim}.\nChange one of them.`;
        faults.push({ code: 'duplicate-route', message });
      }
    }
    if (!subject.route.public && !app.provides(RouteAccess)) {
      faults.push({
        code: 'missing-provider',
        message:
          `The route ${name} (in ${module.name}) is protected, but nothing provides RouteAccess.\n` +
          'Supply RouteAccess in the app, or mark the route `public: true`.',
      });
    }
  }
  return faults;
}
