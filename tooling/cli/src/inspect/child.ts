// Each app loads in a process of its own, where nothing that it prints or leaves open can disturb the report.
import { on } from 'node:events';
import type { AppOptions } from '@mortise/core';
import { Layout } from '../workspace/layout.ts';
import { resolveAdditions, type Core } from './additions.ts';
import { checkCompositions, compose } from './check-compositions.ts';
import { checkIntents } from './check-intents.ts';
import { checkMessages, preloadMessages } from './check-messages.ts';
import { checkRequests } from './check-requests.ts';
import { checkRouteHooks } from './check-route-hooks.ts';
import { checkRoutes } from './check-routes.ts';
import { checkServices } from './check-services.ts';
import { checkSurroundings } from './check-surroundings.ts';
import { listServices } from './list-services.ts';
import { LoadedApp } from './loaded-app.ts';
import { Loader } from './loader.ts';
import {
  emptyOutline,
  unpackBriefing,
  type Answer,
  type AppFault,
  type Question,
} from './protocol.ts';
import { Values } from './values.ts';

process.on('disconnect', () => process.exit());
const inbox = on(process, 'message');
const receive = async <T>(): Promise<T> => ((await inbox.next()).value as [T])[0];
const { layout, resolving, entry } = await receive<Question>();
const { root } = layout;
process.chdir(root);
const loader = new Loader(new Layout(layout), resolving);
const faults: AppFault[] = [];
let manifests: Answer['manifests'] = new Map();
let outline = emptyOutline;

/** One step that throws does not hide what the others find. */
async function step(run: () => Promise<void>): Promise<void> {
  try {
    await run();
  } catch (error) {
    const reason = String(error)
      .replaceAll(`${root}/`, '')
      .replaceAll(/\s*\n\s*/g, ' ');
    faults.push({
      code: 'app-not-loaded',
      at: loader.placeOf(error),
      message: `Loading ${entry} failed, so it is not fully checked: ${reason}\nThe entry and its imports must load in Node. Move work that needs a browser or a setting into a factory.`,
    });
  }
}

await step(async () => {
  const { modules, overrides, navigation } = await loader.import<Partial<AppOptions>>(
    `./${entry}`,
    'package.json',
  );
  if (!modules) throw new TypeError('It does not export `modules`.');
  const core = await (loader.importKit<Core>('@mortise/core') ??
    loader.import<Core>('@mortise/core', entry));
  const options = { modules, overrides, navigation };
  const composed = compose(core, options);
  faults.push(...composed.faults);
  // Such a manifest holds `undefined`, so nothing more can be read from it.
  if (faults.some(({ code }) => code === 'invalid-manifest')) return;

  const [packed] = await Promise.all([receive<Uint8Array>(), preloadMessages(loader, modules)]);
  const briefing = unpackBriefing(packed);
  const values = new Values(loader);
  const additions = await resolveAdditions(core, values, briefing.needs);
  const app = await LoadedApp.of({ options, additions, briefing, loader, values });
  manifests = app.manifestPositions();
  outline = { ...outline, services: listServices(options) };
  await step(async () => {
    const { faults: found, ...edges } = checkIntents(app);
    faults.push(...found);
    outline = { ...outline, ...edges };
  });
  await step(async () => void faults.push(...(await checkCompositions(core, app, composed))));
  for (const check of [
    checkServices,
    checkRoutes,
    checkRouteHooks,
    checkRequests,
    checkMessages,
    checkSurroundings,
  ])
    await step(async () => void faults.push(...(await check(app))));
});

process.send?.({ manifests, faults, outline } satisfies Answer, () => process.exit());
