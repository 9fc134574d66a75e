import { resolve } from 'node:path';
import { ConfigError, defineConfig, logLevels, readConfig } from '@mortise/core';
import type { Environment, ServiceOf } from '@mortise/core';
import { loadEnv } from '@mortise/core/node';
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

const whole = (least: number, most: number, fallback: number) => {
  const advice = `Give a whole number from ${least} to ${most}.`;
  return z.coerce.number(advice).int(advice).min(least, advice).max(most, advice).default(fallback);
};

const url = (protocol: RegExp, example: string) =>
  z.url({ protocol, error: `Give a URL such as ${example}.` }).optional();

export const minSecretLength = 32;
const secretAdvice = 'such as the output of `openssl rand -base64 32`';
const secret = z
  .string()
  .min(minSecretLength, `Give at least ${minSecretLength} random characters, ${secretAdvice}.`);
const missingSecret = `It is required with DATABASE_URL. Give every instance the same one, ${secretAdvice}.`;

const settings = {
  host: { key: 'HOST', schema: z.string().trim().default('127.0.0.1') },
  dataDir: { key: 'DATA_DIR', schema: folder('.data') },
  webDir: { key: 'WEB_DIR', schema: folder('../shop/dist') },
  logLevel: { key: 'LOG_LEVEL', schema: logLevel.default('info') },
  databaseUrl: {
    key: 'DATABASE_URL',
    schema: url(/^postgres(ql)?$/, 'postgres://user:password@host/shop'),
  },
  authSecret: { key: 'AUTH_SECRET', schema: secret.optional() },
  smtpUrl: { key: 'SMTP_URL', schema: url(/^smtps?$/, 'smtps://user:password@host') },
  mailFrom: {
    key: 'MAIL_FROM',
    schema: z.string().trim().default('Kiln & Loom <shop@example.com>'),
  },
  trustedProxies: { key: 'TRUSTED_PROXIES', schema: whole(0, 10, 0) },
  accessTokenSeconds: { key: 'ACCESS_TOKEN_SECONDS', schema: whole(1, 3600, 600) },
  refreshGraceSeconds: { key: 'REFRESH_GRACE_SECONDS', schema: whole(0, 300, 30) },
  codeSeconds: { key: 'CODE_SECONDS', schema: whole(1, 86_400, 900) },
  attemptsPerClient: { key: 'ATTEMPTS_PER_CLIENT', schema: whole(1, 1_000_000, 100) },
  scryptCost: { key: 'SCRYPT_COST', schema: whole(4, 20, 15) },
};

export const ShopConfig = defineConfig('ShopConfig', settings);
export type Settings = ServiceOf<typeof ShopConfig>;

let loaded: Environment | undefined;

/** The env files of this package under the real environment, read on first use. */
export function environment(): Environment {
  return (loaded ??= loadEnv({ dir: fromPackage('.'), name: process.env.NODE_ENV }));
}

/** Reads the settings and the port together, so that one run reports every bad key. */
export function readSettings(
  env: Environment,
  { key, fallback }: PortSetting,
): Settings & { readonly port: number } {
  const withPort = defineConfig('ShopConfig', {
    port: { key, schema: port.default(fallback) },
    ...settings,
    // Instances must share one secret, so none of them may make its own.
    ...(env.DATABASE_URL?.trim() ? { authSecret: { key: 'AUTH_SECRET', schema: secret } } : {}),
  });
  try {
    return readConfig(withPort, env);
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error;
    // The kit never repeats a value. A port is no secret, and seeing it shows the slip.
    const lines = error.problems.map((bad) => {
      if (bad.key === key) return `${key} is ${JSON.stringify(env[key])}. ${bad.message}`;
      const isMissingSecret = bad.key === 'AUTH_SECRET' && !env.AUTH_SECRET?.trim();
      return `${bad.key}: ${isMissingSecret ? missingSecret : bad.message}`;
    });
    throw new SetupError(lines.join('\n'));
  }
}
