import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

/** Runs a script in a Node process of its own, and returns the JSON that it prints. */
export async function runScript<Result>(script: URL, ...args: string[]): Promise<Result> {
  const { stdout } = await promisify(execFile)(
    process.execPath,
    ['--conditions=@mortise/source', '--expose-gc', fileURLToPath(script), ...args],
    { env: { ...process.env, NODE_ENV: 'production' } },
  );
  return JSON.parse(stdout) as Result;
}
