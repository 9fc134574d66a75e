import { addNew } from '../add-new.ts';
import type { Need } from '../names/needs.ts';
import { servedBy } from './check-routes.ts';
import type { LoadedApp } from './loaded-app.ts';
import type { AppFault } from './protocol.ts';
import { isRoute, lineageOf, type AnyRoute } from './shapes.ts';
import { askerOf, notChecked, through, unreadValue } from './words.ts';

/** The route whose screen shows some code. The frame and the tabs show outside every screen. */
type Shown = AnyRoute | 'outside' | 'unknown';

/** Each `useRoute` that would throw, because its route is no part of the page. */
export function checkRouteHooks(app: LoadedApp): AppFault[] {
  const served = servedBy(app);
  const calls = app.needs('route').flatMap((need) => {
    const pages = pagesOf(app, need, new Set());
    return app.identify(need.route, isRoute, served).map((route) => {
      const fits = (page: Shown): boolean =>
        typeof page === 'object' && lineageOf(page).includes(route);
      return {
        need,
        route,
        fitsSome: pages.some(fits),
        wrong: pages.filter((page) => !fits(page)),
      };
    });
  });

  const faults = calls.flatMap(({ need, route, fitsSome, wrong }) => {
    const page = wrong.find((each) => each !== 'unknown') ?? wrong[0];
    if (page === undefined) return [];
    const isRightElsewhere = calls.some(
      (other) => other.need.origin === need.origin && other.route === route && other.fitsSome,
    );
    if (page === 'unknown')
      return isRightElsewhere
        ? []
        : notChecked(
            app,
            need,
            route.name,
            `on which page this reads the route ${route.name}`,
            'Use `useOptionalRoute`.',
          );

    // A parent sees its child's route while the child shows, and shared code may ask only where it fits.
    const isChild = page !== 'outside' && lineageOf(route).includes(page);
    const where = page === 'outside' ? 'outside any screen' : `on the screen of ${page.name}`;
    if (
      (isChild || isRightElsewhere) &&
      (!need.isCertain || need.setting.page.is === 'fill' || fitsSome)
    )
      return notChecked(
        app,
        need,
        route.name,
        `whether this reads the route ${route.name} ${where}, where it is not there`,
        'Use `useOptionalRoute`.',
      );
    return app.faultAt(need, {
      code: 'wrong-route',
      subject: { name: route.name, needs: page === 'outside' ? undefined : page.name },
      message: `${askerOf(app, need)} reads the route ${route.name}${through(need)} ${where}.\n\`useRoute\` reads a screen's own route, or a parent of it. Anywhere else, use \`useOptionalRoute\`.`,
    });
  });
  const unread = app.needs('route').filter(({ route }) => !app.valuesOf(route));
  return faults.concat(unread.map((need) => unreadValue(app, need, need.route)));
}

/** A fill shows wherever its slot is rendered. */
function pagesOf(app: LoadedApp, { setting: { page } }: Need, seen: Set<unknown>): Shown[] {
  if (!('of' in page)) return [page.is === 'none' ? 'outside' : 'unknown'];
  const values = page.of.flatMap((each) => app.valuesOf(each) ?? []);
  if (page.is === 'screen')
    return values.length > 0 && values.every(isRoute) ? values : ['unknown'];
  const slots = values.filter((slot) => addNew(seen, slot));
  return app
    .needs('slot')
    .filter(({ slot }) => app.valuesOf(slot)?.some((each) => slots.includes(each)))
    .flatMap((host) => pagesOf(app, host, seen));
}
