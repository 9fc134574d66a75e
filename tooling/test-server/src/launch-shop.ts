import { spawn } from 'node:child_process';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

/** How a server ended. `code` is null if a signal killed it. */
export interface ShopExit {
  readonly code: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

/** A server process, from the moment it is spawned. */
export interface ShopProcess {
  /** Resolves to its URL once it is ready, or rejects with its output if it ends first. */
  readonly ready: Promise<string>;
  readonly exited: Promise<ShopExit>;
  /** Sends a signal and waits for the end. */
  kill(signal?: NodeJS.Signals): Promise<ShopExit>;
}

export const apiDir = resolve(import.meta.dirname, '../../../apps/shop-api');

const defaults = {
  HOST: '127.0.0.1',
  PORT: '0',
  // A blank counts as unset, and wins over the developer's `.env`.
  DATABASE_URL: '',
  SMTP_URL: '',
  AUTH_SECRET: '',
  NODE_COMPILE_CACHE: join(apiDir, 'node_modules/.cache/node'),
  // Tests make hundreds of accounts, all from one address.
  SCRYPT_COST: '8',
  ATTEMPTS_PER_CLIENT: '1000000',
};

/** Spawns the API from source. For tests of starting and stopping; others want `startShop`. */
export function launchShop(
  env: Readonly<Record<string, string>> & { DATA_DIR: string },
): ShopProcess {
  const flags = [
    '--conditions=@mortise/source',
    // Optimising PGlite's WebAssembly costs more than a short-lived server wins back.
    '--liftoff-only',
    `--import=${pathToFileURL(join(import.meta.dirname, 'stop-with-parent.ts')).href}`,
  ];
  const child = spawn(process.execPath, [...flags, join(apiDir, 'src/main.ts')], {
    // Nothing else is inherited, so a developer's own settings cannot aim a test at real data.
    env: { SystemRoot: process.env.SystemRoot, ...defaults, ...env },
  });

  const ready = Promise.withResolvers<string>();
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text: string) => {
    output.stdout += text;
    const url = /(http:\/\/\S+)\n/.exec(output.stdout)?.[1];
    if (url) ready.resolve(url);
  });
  child.stderr.setEncoding('utf8').on('data', (text: string) => (output.stderr += text));
  child.on('error', ready.reject);
  // A test that expects a refusal awaits only `exited`.
  ready.promise.catch(() => {});

  const exited = new Promise<ShopExit>((done) => {
    child.on('close', (code) => {
      ready.reject(
        new Error(`The shop API ended (${code}) before it was ready.\n${output.stderr}`),
      );
      done({ code, ...output });
    });
  });

  return {
    ready: ready.promise,
    exited,
    kill(signal = 'SIGTERM') {
      child.kill(signal);
      return exited;
    },
  };
}
