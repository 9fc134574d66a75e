import { createApp } from '@mortise/core';
import { modules, overrides } from './composition.ts';
import { listen, type Address } from './server/listen.ts';
import { Router } from './server/module.ts';
import { SetupError } from './setup-error.ts';

// Creating the database takes seconds, and many more on a small or busy machine.
const startTimeoutMs = 120_000;

/** Runs the server until SIGINT or SIGTERM. A failure is printed and sets the exit code. */
export async function serve(readAddress: () => Address): Promise<void> {
  const stop = Promise.withResolvers<void>();
  // The listeners stay on: npm and the terminal each send a signal, and the second must not kill.
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => stop.resolve());

  try {
    // These close in reverse, so requests finish before the database does.
    await using app = createApp({ modules, overrides, startTimeoutMs });
    await using listener = await listen(readAddress());
    // A signal waits for the start to end, so that the database is never left half open.
    await app.start();
    listener.serve(app.get(Router).fetch);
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
