import { resolve } from 'node:path';
import type { DatabaseOptions } from './database/database.ts';
import type { Address } from './server/listen.ts';
import { SetupError } from './setup-error.ts';

type Environment = Readonly<Record<string, string | undefined>>;

// Holds for this file and for the bundle: `src` and `dist` are siblings.
const fromPackage = (path: string): string => resolve(import.meta.dirname, '..', path);

function readPort(env: Environment, name: string, fallback: number): number {
  const text = env[name]?.trim();
  if (!text) return fallback;
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new SetupError(
    `${name} is ${JSON.stringify(text)}. Give a whole number from 1 to 65535, or 0 for any free port.`,
  );
}

export function readAddress(env: Environment, portName: string, defaultPort: number): Address {
  return {
    host: env.HOST?.trim() || '127.0.0.1',
    port: readPort(env, portName, defaultPort),
    portName,
  };
}

export function readDatabaseOptions(env: Environment): DatabaseOptions {
  return {
    dataDir: resolve(env.DATA_DIR || fromPackage('.data')),
    migrationsDir: fromPackage('migrations'),
  };
}

export function readWebDir(env: Environment): string {
  return resolve(env.WEB_DIR || fromPackage('../shop/dist'));
}
