import { createApp } from '@mortise/core';
import { modules, overrides } from './composition.ts';
import { environment, readSettings, type PortSetting } from './config.ts';
import { listen } from './server/listen.ts';
import { Router } from './server/module.ts';
import { Upgrades } from './server/upgrades.ts';
import { SetupError } from './setup-error.ts';

// Creating the database takes seconds, and many more on a small or busy machine.
const startTimeoutMs = 120_000;

/** Runs the server until SIGINT or SIGTERM. A failure is printed and sets the exit code. */
export async function serve(portSetting: PortSetting): Promise<void> {
  const stop = Promise.withResolvers<void>();
  // The listeners stay on: npm and the terminal each send a signal, and the second must not kill.
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => stop.resolve());

  try {
    const settings = readSettings(environment(), portSetting);
    // These close in reverse, so requests finish before the database does.
    await using app = createApp({ modules, overrides, startTimeoutMs });
    await using listener = await listen({ ...settings, portName: portSetting.key });
    // A signal waits for the start to end, so that the database is never left half open.
    await app.start();
    const upgrades = app
      .get(Upgrades.entries)
      .map(({ subject, key }) => [`/api${subject.path}`, app.get(key)] as const);
    listener.serve({ respond: app.get(Router).fetch, upgrades: new Map(upgrades) });
    // For the person at the terminal, so it shows at any LOG_LEVEL, as a refusal to start does.
    console.log(`The shop is at ${listener.url}`);
    await stop.promise;
  } catch (error) {
    console.error(findSetupError(error)?.message ?? error);
    process.exitCode = 1;
  }
}

/** The container wraps what a factory throws. */
function findSetupError(error: unknown): SetupError | undefined {
  if (error instanceof SetupError) return error;
  return error instanceof Error ? findSetupError(error.cause) : undefined;
}
