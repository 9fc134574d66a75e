// Each app loads in a process of its own, where nothing that it prints or leaves open can disturb the report.
import { on } from 'node:events';
import type { AppOptions, createApp, Fault } from '@mortise/core';
import { Layout } from '../workspace/layout.ts';
import { checkIntents } from './check-intents.ts';
import { checkLookups } from './check-lookups.ts';
import { checkMessages } from './check-messages.ts';
import { listServices } from './list-services.ts';
import { withImports, type LoadedApp } from './loaded-app.ts';
import { Loader } from './loader.ts';
import {
  emptyOutline,
  type Answer,
  type AppFault,
  type Briefing,
  type Question,
} from './protocol.ts';

process.on('disconnect', () => process.exit());
const inbox = on(process, 'message');
const receive = async <T>(): Promise<T> => ((await inbox.next()).value as [T])[0];
const { layout, resolving, entry } = await receive<Question>();
const { root } = layout;
process.chdir(root);
const loader = new Loader(new Layout(layout), resolving);
const faults: AppFault[] = [];
let loaded: string[] = [];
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

async function checkWiring(options: AppOptions): Promise<readonly Fault[]> {
  const core = await (loader.importKit<{ createApp: typeof createApp }>('@mortise/core') ??
    loader.import<{ createApp: typeof createApp }>('@mortise/core', entry));
  try {
    core.createApp(options);
    return [];
  } catch (error) {
    if (error instanceof Error && 'faults' in error) return error.faults as Fault[];
    throw error;
  }
}

await step(async () => {
  const { modules, overrides, navigation } = await loader.import<Partial<AppOptions>>(
    `./${entry}`,
    'package.json',
  );
  if (!modules) throw new TypeError('It does not export `modules`.');
  loaded = [...loader.loaded];
  faults.push(...(await checkWiring({ modules, overrides, navigation })));
  // Such a manifest holds `undefined`, so nothing more can be read from it.
  if (faults.some(({ code }) => code === 'invalid-manifest')) return;

  const { facts, lookups } = await receive<Briefing>();
  const app: LoadedApp = {
    modules: withImports(modules),
    overrides,
    navigation,
    loader,
    lookups,
    facts: Object.entries(facts).filter(([file]) => loader.loaded.has(file)),
  };
  outline = { ...outline, services: listServices(app) };
  await step(async () => {
    const { faults: found, ...edges } = await checkIntents(app);
    faults.push(...found);
    outline = { ...outline, ...edges };
  });
  await step(async () => void faults.push(...(await checkLookups(app))));
  await step(async () => void faults.push(...(await checkMessages(app))));
});

process.send?.({ loaded, faults, outline } satisfies Answer, () => process.exit());
