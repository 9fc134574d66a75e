import type { IntentMap } from '@mortise/core';
import { contributions, type LoadedApp } from './loaded-app.ts';
import type { AppFault, AppOutline } from './protocol.ts';
import { standIn } from './stand-in.ts';

interface AnyRoute {
  readonly name: string;
  readonly path: string;
}

/**
 * Finds where each intent leads, in two ways that cover for each other. The source shows every
 * branch, and a call with a stand-in payload sees through helpers.
 */
export async function checkIntents(
  app: LoadedApp,
): Promise<Pick<AppOutline, 'routes' | 'intents'> & { faults: AppFault[] }> {
  const { navigation, loader } = app;
  const screens = contributions<{ route: AnyRoute }>(app, 'Screens');
  const served = new Set(screens.map(({ subject }) => subject.route));
  const written = app.facts.flatMap(([file, { intentMaps }]) =>
    intentMaps.flatMap(({ intents }) => intents.map((each) => ({ ...each, file }))),
  );
  const faults: AppFault[] = [];
  const intents = new Map<string, AppOutline['intents'][number]>();

  for (const { name: module, intents: declared } of app.modules) {
    for (const { type } of declared) {
      if (intents.has(type)) continue;
      if (!navigation?.isEnabled({ type })) {
        intents.set(type, {
          type,
          module,
          state: navigation?.has({ type }) ? 'disabled' : 'unmapped',
          routes: [],
        });
        continue;
      }
      const source = written.find((each) => each.type === type);
      const at = source && { file: source.file, line: source.line };
      const named = await Promise.all((source?.routes ?? []).map((route) => loader.read(route)));
      const probed = probe(navigation, type);
      const routes = [...new Set([...named, probed?.route].filter(isRoute))];

      if (!probed && routes.length === 0) {
        faults.push({
          code: 'unknown-destination',
          isWarning: true,
          at,
          message: `The check cannot tell where ${type} leads: its function names no route, and throws on a stand-in payload.\nCall \`to\` on an imported route in that function.`,
        });
      }
      for (const { name, path } of routes.filter((route) => !served.has(route))) {
        faults.push({
          code: 'missing-route',
          at,
          message: `${type} leads to the route ${name} (${path}), which has no screen in this app.\nAdd the module that has its screen, or map the intent to another route or to \`disabled\`.`,
        });
      }
      intents.set(type, {
        type,
        module,
        state: 'mapped',
        routes: routes.map((route) => ({ name: route.name, isMissing: !served.has(route) })),
      });
    }
  }
  const routes = screens.map(({ module, subject: { route } }) => ({
    name: route.name,
    path: route.path,
    module: module.name,
  }));
  return { routes, intents: [...intents.values()], faults };
}

function isRoute(value: unknown): value is AnyRoute {
  return typeof value === 'object' && value !== null && 'path' in value && 'to' in value;
}

/** An intent map is pure, since links call it while they render. `undefined` means that it threw. */
function probe(navigation: IntentMap, type: string): { route?: unknown } | undefined {
  try {
    return { ...(navigation.resolve({ type, payload: standIn() }) as object) };
  } catch {
    return undefined;
  }
}
