import { cp, mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { lastCode, newAccount, type Account } from './accounts.ts';
import { launchShop, type ShopProcess } from './launch-shop.ts';
import { seededData } from './seeded-data.ts';

export const sharedSecret = 'a-sample-secret-that-only-tests-use';

/** The settings of a test server. */
export interface ShopOptions {
  /** A built web app to serve beside the API. By default there is none. */
  readonly webDir?: string;
  /** From `startPostgres`. Servers with the same one are instances of one shop. */
  readonly databaseUrl?: string;
  /** More variables, such as `ACCESS_TOKEN_SECONDS`. */
  readonly env?: Readonly<Record<string, string>>;
}

/** A running server with data of its own. */
export interface Shop {
  /** Its origin, such as `http://127.0.0.1:41234`. The API is under `/api`. */
  readonly url: string;
  readonly dataDir: string;
  /** Makes a customer that no other test knows, and signs them in. */
  newAccount(): Promise<Account>;
  /** The newest code that this server has mailed to an address. It is there once the reply is. */
  lastCode(email: string): string;
  /** Ends the process and keeps its data, for `restart`. */
  kill(signal?: NodeJS.Signals): Promise<void>;
  /** Ends the process, by `SIGTERM` unless told otherwise, and starts one on the same port and data. */
  restart(signal?: NodeJS.Signals): Promise<void>;
  /** Ends the process and deletes its data. */
  stop(): Promise<void>;
}

/**
 * Runs the real shop API, from source, on a free loopback port with the sample catalogue.
 *
 * @example
 * const shop = await startShop();
 * afterAll(() => shop.stop());
 * const http = createHttpClient({ baseUrl: `${shop.url}/api` });
 */
export async function startShop(options: ShopOptions = {}): Promise<Shop> {
  const { webDir, databaseUrl } = options;
  const dataDir = await mkdtemp(join(tmpdir(), 'shop-data-'));
  const env = {
    DATA_DIR: dataDir,
    WEB_DIR: webDir ?? join(dataDir, 'no-web-app'),
    ...(databaseUrl && { DATABASE_URL: databaseUrl, AUTH_SECRET: sharedSecret }),
    ...options.env,
  };
  let server: ShopProcess | undefined;

  async function stop(): Promise<void> {
    // The data is about to go, so there is nothing to wait for.
    await server?.kill('SIGKILL');
    await rm(dataDir, { recursive: true, force: true });
  }

  try {
    if (!databaseUrl) await cp(await seededData(), dataDir, { recursive: true });
    server = launchShop(env);
    const url = await server.ready;
    return {
      url,
      dataDir,
      stop,
      newAccount: () => newAccount(url, dataDir),
      lastCode: (email) => lastCode(dataDir, email),
      async kill(signal) {
        await server?.kill(signal);
      },
      async restart(signal) {
        await server?.kill(signal);
        server = launchShop({ ...env, PORT: new URL(url).port });
        await server.ready;
      },
    };
  } catch (error) {
    await stop();
    throw error;
  }
}
