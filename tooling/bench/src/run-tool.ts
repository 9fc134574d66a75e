import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

export const repository = resolve(import.meta.dirname, '../../..');

/** The script behind a command of a package that is installed in `root`. */
export function binOf(name: string, command = name, root = repository): string {
  const folder = join(root, 'node_modules', name);
  const { bin } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as {
    bin: string | Record<string, string>;
  };
  return join(folder, typeof bin === 'string' ? bin : bin[command]!);
}

export interface Run {
  readonly seconds: number;
  readonly status: number | null;
  readonly output: string;
}

/** Times a command from its start to its end, with no package manager in between. */
export function runTool(cwd: string, command: readonly string[], env: object = {}): Run {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, command, {
    cwd,
    env: { ...process.env, NODE_OPTIONS: undefined, NO_COLOR: '1', ...env },
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  return { seconds: (performance.now() - start) / 1000, status, output: stdout + stderr };
}
