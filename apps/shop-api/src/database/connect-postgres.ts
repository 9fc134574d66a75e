import { setTimeout as sleep } from 'node:timers/promises';
import type { Logger } from '@mortise/core';
import { drizzle } from 'drizzle-orm/node-postgres';
import { migrate } from 'drizzle-orm/node-postgres/migrator';
import { Client, Pool, type ClientConfig } from 'pg';
import { SetupError } from '../setup-error.ts';
import type { Connection, Inbox } from './database.ts';
import { sharedChannel } from './events.ts';

const retryMs = 500;
const heartbeatMs = 15_000;

/** Connects to a PostgreSQL server that other instances may share. */
export async function connectPostgres(
  url: string,
  migrationsDir: string,
  inbox: Inbox,
  logger: Logger,
): Promise<Connection> {
  const config = { connectionString: url, connectionTimeoutMillis: 30_000, keepAlive: true };
  await migrateOnce(config, migrationsDir);

  await using opening = new AsyncDisposableStack();
  const pool = opening.adopt(new Pool({ ...config, max: 10 }), (opened) => opened.end());
  pool.on('connect', (client) => client.on('error', ignore));
  pool.on('error', ({ message }) =>
    logger.warn('An idle database connection was lost.', { message }),
  );
  opening.use(await keepListening(config, inbox, logger));
  return Object.assign(opening.move(), { database: drizzle(pool) });
}

/** An `error` event that nobody hears ends the process. The query that it breaks rejects anyway. */
function ignore(): void {}

async function migrateOnce(config: ClientConfig, migrationsFolder: string): Promise<void> {
  const client = new Client(config).on('error', ignore);
  await client.connect().catch((error: NodeJS.ErrnoException) => {
    throw new SetupError(
      `Cannot connect to PostgreSQL (${error.message || error.code}). Check DATABASE_URL, and that the server is running.`,
    );
  });
  try {
    // Other instances wait here, and then find nothing to do. The lock ends with the connection.
    await client.query(`select pg_advisory_lock(hashtext('shop migrations'))`);
    await migrate(drizzle(client), { migrationsFolder });
  } finally {
    await client.end();
  }
}

/** Holds one connection for LISTEN, and replaces it whenever it is lost. */
async function keepListening(
  config: ClientConfig,
  inbox: Inbox,
  logger: Logger,
): Promise<AsyncDisposable> {
  let isClosed = false;
  let current: Client;

  async function listen(): Promise<void> {
    const client = new Client({ ...config, query_timeout: heartbeatMs }).on('error', ignore);
    current = client;
    client.on('notification', ({ payload = '' }) => inbox.receive(payload));
    try {
      await client.connect();
      await client.query(`listen ${sharedChannel}`);
    } catch (error) {
      void client.end();
      throw error;
    }
    // A connection that only listens would never notice that the network has dropped it.
    const heartbeat = setInterval(
      () => void client.query('select 1').catch(() => client.end()),
      heartbeatMs,
    );
    client.once('end', () => {
      clearInterval(heartbeat);
      if (isClosed) return;
      logger.warn('The connection for events was lost. Reconnecting.');
      void reconnect();
    });
  }

  async function reconnect(): Promise<void> {
    await sleep(retryMs);
    if (!isClosed) listen().then(() => inbox.reportGap(), reconnect);
  }

  await listen();
  return {
    [Symbol.asyncDispose]() {
      isClosed = true;
      return current.end();
    },
  };
}
