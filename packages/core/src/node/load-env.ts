import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Environment } from '../config/read-config.ts';
import { readEnvFile } from './read-env-file.ts';
import type { EnvFileOptions } from './read-env-file.ts';

export interface LoadEnvOptions extends EnvFileOptions {
  /** Where the files are. The default is the working directory. */
  readonly dir?: string | undefined;
  /** Also reads `.env.<name>`. */
  readonly name?: string | undefined;
  /** The real environment. The default is `process.env`. */
  readonly env?: Environment | undefined;
}

/** Merges `.env`, `.env.<name>` and the real environment; the later wins. Neither file must exist. */
export function loadEnv(options: LoadEnvOptions = {}): Environment {
  const { dir = '.', name, env = process.env } = options;
  if (name && !/^[\w.-]+$/.test(name)) {
    throw new TypeError(
      `${JSON.stringify(name)} cannot name an environment.\nUse letters, digits, ".", "_" and "-".`,
    );
  }
  const files = ['.env', ...(name ? [`.env.${name}`] : [])]
    .map((file) => resolve(dir, file))
    // Python's virtual environments are often folders named `.env`.
    .filter((path) => statSync(path, { throwIfNoEntry: false })?.isDirectory() === false);
  const layers = [...files.map((path) => readEnvFile(path, options)), env];
  return Object.fromEntries(
    layers.flatMap((layer) => Object.entries(layer)).filter(([, value]) => value !== undefined),
  );
}
