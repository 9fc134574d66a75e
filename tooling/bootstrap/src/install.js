import { run } from './run.js';
import { ensureToolchain } from './toolchain.js';

/** Gets the right tools, and installs exactly what the lockfile says. */
export async function install(say = console.log) {
  await ensureToolchain();
  say('Installing dependencies…');
  // With --yes, pnpm replaces a node_modules that another tool made instead of asking.
  await run(['pnpm', 'install', '--frozen-lockfile', '--yes'], { quiet: true });
}
