import type { App, AppOptions } from '@mortise/core';
import { buildEverything } from './build-everything.ts';
import { createWatchedApp } from './create-watched-app.ts';
import { noteFailure } from './note.ts';

process.on('uncaughtExceptionMonitor', (error) => noteFailure('Uncaught', error));

/** Takes the place of `createApp` in a server or a command. */
export function createProbedApp(options: AppOptions): App {
  return createWatchedApp(options, (app) => buildEverything(app, options));
}
