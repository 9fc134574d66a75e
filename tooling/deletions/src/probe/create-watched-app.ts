import { contribute, createApp, defineModule, LogSinks } from '@mortise/core';
import type { App, AppOptions, IntentMap, LogEntry } from '@mortise/core';
import { modulesOf } from './modules-of.ts';
import { describeError, note, noteFailure } from './note.ts';

/** An app that works logs no error at all. A warning counts only if it says one of these. */
const wiringWords = /WiringError|does not map|No module handles|outside its screen/;

function write({ level, message, fields }: LogEntry): void {
  if (level !== 'error' && !wiringWords.test(message + JSON.stringify(fields))) return;
  const cause = fields.error ?? fields.failure;
  note('failure', cause ? `${message}: ${describeError(cause)}` : message);
}

const probeModule = defineModule({
  name: 'probe',
  contributes: [contribute(LogSinks, { level: 'warn', write })],
});

/** It changes the map itself, because the terminal asks that and not the app. */
function watchIntents(map: IntentMap): void {
  const resolve = map.resolve.bind(map);
  map.resolve = (event) => {
    note('reached', `intent ${event.type}`);
    try {
      return resolve(event);
    } catch (error) {
      noteFailure('An intent could not be resolved', error);
      throw error;
    }
  };
}

/** The real app, which also notes its logged errors, a failed start, and the intents that it resolves. */
export function createWatchedApp(options: AppOptions, afterStart?: (app: App) => unknown): App {
  for (const { intents } of modulesOf(options)) {
    for (const { type } of intents) note('declared', `intent ${type}`);
  }
  if (options.navigation) watchIntents(options.navigation);
  const app = createApp({ ...options, modules: [...options.modules, probeModule] });
  const start = app.start.bind(app);
  let started: Promise<unknown> | undefined;
  app.start = async () => {
    try {
      await start();
      await (started ??= Promise.resolve(afterStart?.(app)));
    } catch (error) {
      noteFailure('The app did not start', error);
      throw error;
    }
  };
  return app;
}
