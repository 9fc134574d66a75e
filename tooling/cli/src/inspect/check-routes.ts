import type { LoadedApp } from './loaded-app.ts';
import type { AppFault } from './protocol.ts';
import { isRoute, lineageOf, type AnyRoute } from './shapes.ts';
import { askerOf, notChecked, through, unreadValue } from './words.ts';

export const screensOf = (app: LoadedApp) => app.contributions<{ route: AnyRoute }>('Screens');
export const servedBy = (app: LoadedApp): AnyRoute[] =>
  screensOf(app).map(({ subject }) => subject.route);
export const describeRoute = ({ name, path }: AnyRoute): string =>
  `the route ${name}${path ? ` (${path})` : ''}`;

/** Each way in which the router would show not-found, or go round in a loop. Intents have a check of their own. */
export function checkRoutes(app: LoadedApp): AppFault[] {
  const served = servedBy(app);
  return [
    ...checkLinks(app, served),
    ...checkTabs(app, served),
    ...checkSignIn(app, served),
    ...checkSchemas(app),
  ];
}

function noScreen(app: LoadedApp, leads: string, route: AnyRoute): AppFault {
  return {
    code: 'missing-route',
    subject: { name: route.name },
    isWarning: app.mayHaveMore('modules', 'app'),
    message: `${leads} ${describeRoute(route)}, which has no screen in this app.\nContribute \`screen(…)\` for it, or add the module that does.`,
  };
}

function checkLinks(app: LoadedApp, served: readonly AnyRoute[]): AppFault[] {
  const faults = app.uses(isRoute, served).flatMap(([need, route]) => {
    if (served.includes(route) || need.setting.leads || need.use === 'test') return [];
    if (need.use === 'link')
      return app.faultAt(
        need,
        noScreen(app, `${askerOf(app, need)}${through(need)} leads to`, route),
      );
    // The address may be meant for another app, and a route that is passed on may only be compared.
    return notChecked(
      app,
      need,
      route.name,
      `whether this leads to ${describeRoute(route)}, which has no screen in this app`,
      'If it does, contribute `screen(…)` for it.',
    );
  });
  const unread = app
    .needs('value')
    .filter(({ value, use }) => (use === 'link' || use === 'call') && !app.valuesOf(value));
  return faults.concat(unread.map((need) => unreadValue(app, need, need.value)));
}

function checkTabs(app: LoadedApp, served: readonly AnyRoute[]): AppFault[] {
  return app
    .contributions<{ to: { route: AnyRoute } }>('NavigationItems')
    .flatMap(({ module, subject: { to } }) => {
      if (served.includes(to.route)) return [];
      return {
        ...noScreen(app, `A tab of ${module.name} leads to`, to.route),
        module: module.name,
      };
    });
}

function checkSignIn(app: LoadedApp, served: readonly AnyRoute[]): AppFault[] {
  const isProtected = (route: AnyRoute): boolean => lineageOf(route).some((each) => !each.public);
  // Nobody is sent to sign-in by an app whose routes are all public.
  if (!served.some(isProtected)) return [];

  return app.needs('provider').flatMap((provider) => {
    const links = app
      .uses(isRoute, served)
      .filter(
        ([{ use, setting }]) =>
          use === 'link' &&
          setting.leads?.from === 'signIn' &&
          setting.provides === provider.key &&
          setting.manifest === provider.setting.manifest,
      );
    if (links.length === 0)
      return notChecked(
        app,
        provider,
        'signIn',
        'where `signIn` leads',
        'Write it as `signIn: someRoute.to()` in the provider of RouteAccess.',
      );

    return links.flatMap(([need, route]) => {
      if (!served.includes(route)) return app.faultAt(need, noScreen(app, 'Sign-in is', route));
      const closed = lineageOf(route).find((each) => !each.public);
      if (closed) {
        const which = closed === route ? 'it' : `its parent ${closed.name}`;
        return app.faultAt(need, {
          code: 'protected-sign-in',
          subject: { name: route.name },
          message: `Sign-in is ${describeRoute(route)}, which needs a signed-in user, so a guest can never reach it.\nGive ${which} \`public: true\`.`,
        });
      }
      if (served.some(({ path }) => path === '/')) return [];
      return app.faultAt(need, {
        code: 'missing-route',
        isWarning: true,
        subject: { name: '/' },
        message:
          'A signed-in user who opens sign-in is sent to /, which has no screen in this app.\nGive the app a screen at /.',
      });
    });
  });
}

/** A schema that wants what no address can hold turns its route into not-found. */
function checkSchemas(app: LoadedApp): AppFault[] {
  return screensOf(app).flatMap(({ module, subject: { route } }) => {
    const names = route.path
      .split('/')
      .flatMap((part) => (part.startsWith(':') ? part.slice(1) : []));
    const sample = Object.fromEntries(names.map((name) => [name, '1']));
    const fault = (needs: string, what: string, fix: string): AppFault => ({
      code: 'invalid-route',
      module: module.name,
      subject: { name: route.name, needs },
      message: `The route ${route.name} (in ${module.name}) ${what}, so no address can open it.\n${fix}`,
    });
    const [params, search] = [validate(route.params, sample), validate(route.search, {})];
    if (params === 'late' || search === 'late')
      return fault(
        'schema',
        'has an asynchronous schema',
        'Check such things in its screen or in a guard.',
      );
    const extra = params.find((key) => !names.includes(key));
    return extra === undefined
      ? []
      : fault(
          extra,
          `wants the parameter ${extra}, which is not in ${route.path}`,
          `Add \`:${extra}\` to its path, or move it to \`search\`.`,
        );
  });
}

/** The keys that a schema refuses. */
function validate(schema: AnyRoute['params'], input: object): string[] | 'late' {
  try {
    const result = schema?.['~standard'].validate(input);
    if (!(result instanceof Promise))
      return (result?.issues ?? []).flatMap(({ path: [first] = [] }) =>
        first === undefined ? [] : String(typeof first === 'object' ? first.key : first),
      );
    // Some libraries answer with a promise when a transform throws, as one may on this made-up input.
    result.catch(() => {});
    return 'late';
  } catch {
    return [];
  }
}
