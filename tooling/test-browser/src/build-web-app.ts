import { execFile } from 'node:child_process';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

const vite = join(dirname(fileURLToPath(import.meta.resolve('vite/package.json'))), 'bin/vite.js');

/** A production build in a folder of its own. */
export interface WebBuild {
  readonly dir: string;
  remove(): Promise<void>;
}

/** Builds the Vite app in `root` as it ships. `args` go to `vite build`. */
export async function buildWebApp(
  root: string,
  args: readonly string[] = [],
  nodeEnv = 'production',
): Promise<WebBuild> {
  const dir = await mkdtemp(join(tmpdir(), 'web-build-'));
  const command = [
    '--conditions=@mortise/source',
    vite,
    'build',
    '--configLoader',
    'native',
    '--outDir',
    dir,
    ...args,
  ];
  // In a process of its own, because the test runner's NODE_ENV would select development builds.
  const options = { cwd: root, env: { ...process.env, NODE_ENV: nodeEnv } };
  for (let waits = 0; ; waits++) {
    try {
      await promisify(execFile)(process.execPath, command, options);
      return { dir, remove: () => rm(dir, { recursive: true, force: true }) };
    } catch (error) {
      // Vite builds a project in one process at a time, so test files take turns.
      if (waits > 100 || !String(error).includes('another Vite build process')) throw error;
      await setTimeout(500 + Math.random() * 1000);
    }
  }
}
