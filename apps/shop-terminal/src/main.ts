import { ConfigError, createApp, readConfig } from '@mortise/core';
import { modules, navigation, overrides } from './composition.ts';
import { TerminalConfig } from './config.ts';
import { run } from './shell/run.ts';

// A reader that has seen enough, such as `head`, closes the pipe.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  const { url } = readConfig(TerminalConfig, process.env);
  await using app = createApp({ modules, overrides, navigation });
  await app.start();
  process.exitCode = await run(app, navigation, process.argv.slice(2), new URL(url).origin);
} catch (error) {
  if (!(error instanceof ConfigError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
