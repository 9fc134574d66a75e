import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { install } from './install.js';
import { handOver, main, root } from './run.js';
import { ensureToolchain } from './toolchain.js';

// Runs the command in the arguments on a Node and a pnpm that fit, with its own output and exit code.
await main(async () => {
  const [program, ...args] = process.argv.slice(2);
  if (!program) throw new Error('Name the command to run, as in `with-tools.js vitest run`.');
  const isInstalled = existsSync(join(root, 'node_modules', '.modules.yaml'));
  await (isInstalled ? ensureToolchain() : install(console.error));
  await handOver([program, ...args]);
});
