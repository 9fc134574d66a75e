import { resolve } from 'node:path';
import { ConfigError, defineConfig, logLevels, readConfig } from '@mortise/core';
import type { Environment, ServiceOf } from '@mortise/core';
import { z } from 'zod';
import { SetupError } from './setup-error.ts';

// Holds for this file and for the bundle: `src` and `dist` are siblings.
export const fromPackage = (path: string): string => resolve(import.meta.dirname, '..', path);

/** The variable that sets the port, and its default. */
export interface PortSetting {
  readonly key: string;
  readonly fallback: number;
}

const port = z
  .string()
  .trim()
  .refine(
    (text) => /^\d+$/.test(text) && Number(text) <= 65_535,
    'Give a whole number from 1 to 65535, or 0 for any free port.',
  )
  .transform(Number);

const folder = (fallback: string) =>
  z
    .string()
    .transform((path) => resolve(path))
    .default(fromPackage(fallback));

const logLevel = z
  .string()
  .trim()
  .toLowerCase()
  .pipe(z.enum(logLevels, `Give one of ${logLevels.join(', ')}.`));

const settings = {
  host: { key: 'HOST', schema: z.string().trim().default('127.0.0.1') },
  dataDir: { key: 'DATA_DIR', schema: folder('.data') },
  webDir: { key: 'WEB_DIR', schema: folder('../shop/dist') },
  logLevel: { key: 'LOG_LEVEL', schema: logLevel.default('info') },
};

export const ShopConfig = defineConfig('ShopConfig', settings);

/** Reads the settings and the port together, so that one run reports every bad key. */
export function readSettings(
  env: Environment,
  { key, fallback }: PortSetting,
): ServiceOf<typeof ShopConfig> & { readonly port: number } {
  const withPort = defineConfig('ShopConfig', {
    port: { key, schema: port.default(fallback) },
    ...settings,
  });
  try {
    return readConfig(withPort, env);
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error;
    // The kit never repeats a value. A port is no secret, and seeing it shows the slip.
    const lines = error.problems.map((bad) =>
      bad.key === key
        ? `${key} is ${JSON.stringify(env[key])}. ${bad.message}`
        : `${bad.key}: ${bad.message}`,
    );
    throw new SetupError(lines.join('\n'));
  }
}
