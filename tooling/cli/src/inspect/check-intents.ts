import type { IntentMap } from '@mortise/core';
import { describeRoute, screensOf, servedBy } from './check-routes.ts';
import type { LoadedApp } from './loaded-app.ts';
import type { AppFault, AppOutline } from './protocol.ts';
import { isIntent, isRoute, withImports } from './shapes.ts';
import { standIn } from './stand-in.ts';
import { askerOf, through } from './words.ts';

/**
 * Finds where each intent leads, in two ways that cover for each other. The source shows every
 * branch, and a call with a stand-in payload sees what the source does not.
 */
export function checkIntents(
  app: LoadedApp,
): Pick<AppOutline, 'routes' | 'intents'> & { faults: AppFault[] } {
  const { navigation } = app.options;
  const served = servedBy(app);
  const written = new Map(
    app
      .needs('intent')
      .toReversed()
      .map((need) => [need.type, need.at]),
  );
  const links = Map.groupBy(
    app.uses(isRoute, served).filter(([{ use }]) => use === 'link' || use === 'address'),
    ([
      {
        setting: { leads },
      },
    ]) => leads?.from === 'intent' && leads.type,
  );
  const faults = checkEmitted(app);
  const intents = new Map<string, AppOutline['intents'][number]>();

  for (const { name: module, intents: declared } of app.modules) {
    for (const { type } of declared) {
      if (intents.has(type)) continue;
      if (!navigation?.isEnabled({ type })) {
        const state = navigation?.has({ type }) ? 'disabled' : 'unmapped';
        intents.set(type, { type, module, state, routes: [] });
        continue;
      }
      const at = written.get(type);
      const probed = probe(navigation, type);
      const named = (links.get(type) ?? []).map(([, route]) => route);
      const routes = [...new Set([...named, Object(probed?.destination).route].filter(isRoute))];

      if (!probed && routes.length === 0) {
        faults.push({
          code: 'unknown-destination',
          isWarning: true,
          at,
          subject: { name: type },
          message: `The check cannot tell where ${type} leads: its function names no route, and throws on a stand-in payload.\nCall \`to\` on an imported route in that function.`,
        });
      }
      if (isRefusedByRouter(app, probed?.destination)) {
        faults.push({
          code: 'invalid-destination',
          at,
          subject: { name: type },
          message: `The app maps ${type} to something that is not a destination.\nReturn \`someRoute.to(…)\`, and annotate the map as \`IntentMap<Destination>\`.`,
        });
      }
      for (const route of routes.filter((each) => !served.includes(each))) {
        faults.push({
          code: 'missing-route',
          at,
          subject: { name: type, needs: route.name },
          message: `${type} leads to ${describeRoute(route)}, which has no screen in this app.\nAdd the module that has its screen, or map the intent to another route or to \`disabled\`.`,
        });
      }
      const ends = routes.map((route) => ({
        name: route.name,
        isMissing: !served.includes(route),
      }));
      intents.set(type, { type, module, state: 'mapped', routes: ends });
    }
  }
  const routes = screensOf(app).map(({ module, subject: { route } }) => ({
    name: route.name,
    path: route.path,
    module: module.name,
  }));
  return { routes, intents: [...intents.values()], faults };
}

/** Each intent that code emits, and that its module does not list. */
function checkEmitted(app: LoadedApp): AppFault[] {
  const uses = app.uses(isIntent);
  return uses.flatMap(([need, { type }]) => {
    const module = app.moduleOf(need);
    const lists = ({ intents }: { intents: readonly { type: string }[] }): boolean =>
      intents.some((each) => each.type === type);
    if (need.use === 'test' || (module && (lists(module) || withImports([module]).some(lists))))
      return [];
    // The code may ask first whether the app has it.
    if (
      uses.some(
        ([other, each]) =>
          other.use === 'test' && each.type === type && other.at.file === need.at.file,
      )
    )
      return [];

    // It works as long as something else has made the app map it. `createApp` reports one that is listed.
    const works = app.options.navigation?.has({ type }) || app.modules.some(lists);
    if (works && (!module || need.setting.sight.is === 'carried')) return [];
    return app.faultAt(need, {
      code: 'unlisted-intent',
      isWarning: works || app.mayHaveMore('navigation'),
      subject: { name: type },
      message: module
        ? `${module.name} emits ${type}${through(need)}, which its manifest does not list.\nAdd it to the module's \`intents\`, and map it in the app.`
        : `${askerOf(app, need)} emits ${type}${through(need)}, which no manifest lists.\nAdd it to the \`intents\` of a module, and map it.`,
    });
  });
}

/** An intent map is pure, since links call it while they render. `undefined` means that it threw. */
function probe(navigation: IntentMap, type: string): { destination: unknown } | undefined {
  try {
    return { destination: navigation.resolve({ type, payload: standIn() }) };
  } catch {
    return undefined;
  }
}

/** An app that reads the map by itself may put anything in it. A function is a part of the stand-in. */
function isRefusedByRouter(app: LoadedApp, destination: unknown): boolean {
  if (destination === undefined || typeof destination === 'function' || Object(destination).address)
    return false;
  const readsMap =
    app.needs('service').some(({ key }) => key.name === 'Navigation') ||
    app.modules.some(
      ({ name, providers, contributes }) =>
        name !== 'router' &&
        [...providers, ...contributes].some(({ deps }) =>
          deps.some((each) => 'name' in each && each.name === 'Navigation'),
        ),
    );
  return (
    !readsMap && app.modules.some(({ name }) => name === 'router') && screensOf(app).length > 0
  );
}
