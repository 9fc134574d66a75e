import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import {
  contribute,
  createApp,
  createMemorySink,
  defineModule,
  LogSinks,
  singleton,
} from '@mortise/core';
import { startPostgres } from '@mortise/test-server';
import { afterAll, expect, onTestFinished, test, vi } from 'vitest';
import { fromPackage } from '../config.ts';
import { Database, DatabaseConfig } from './database.ts';
import { Events } from './events.ts';
import { databaseModule } from './module.ts';

const postgres = await startPostgres();
const dataDir = await mkdtemp(join(tmpdir(), 'shop-events-'));
afterAll(() => Promise.all([postgres.stop(), rm(dataDir, { recursive: true })]));

async function open(url) {
  const options = { url, dataDir, migrationsDir: fromPackage('migrations') };
  const log = createMemorySink({ level: 'error' });
  const logging = defineModule({ name: 'logging', contributes: [contribute(LogSinks, log)] });
  const app = createApp({
    modules: [logging, databaseModule],
    overrides: [singleton(DatabaseConfig, [], () => options)],
    startTimeoutMs: 120_000,
  });
  onTestFinished(() => app.stop());
  await app.start();
  return { log, database: app.get(Database), events: app.get(Events) };
}

test.each(['PGlite', 'PostgreSQL'])(
  'on %s, delivers what commits to those who listen',
  async (driver) => {
    // Opened together on an empty database, so these also race to migrate.
    const [sender, receiver = sender] = await Promise.all(
      driver === 'PGlite' ? [open()] : [open(postgres.url), open(postgres.url)],
    );
    const [heard, left] = [[], vi.fn()];
    receiver.events.subscribe('a', () => Promise.reject(new Error('A faulty listener')));
    receiver.events.subscribe('a', (payload) => heard.push(payload));
    receiver.events.subscribe('a', left)();

    const failing = sender.database.transaction(async (tx) => {
      await sender.events.publish(tx, 'a', 'rolled back');
      tx.rollback();
    });
    await expect(failing).rejects.toThrow('Rollback');
    await sender.database.transaction(async (tx) => {
      await sender.events.publish(tx, 'b', 'elsewhere');
      await sender.events.publish(tx, 'a', `it's "text"`);
    });
    await expect.poll(() => heard).toEqual([`it's "text"`]);
    expect(receiver.log.entries).toMatchObject([
      { fields: { error: { message: 'A faulty listener' } } },
    ]);
    expect(left).not.toHaveBeenCalled();
  },
  180_000,
);

test('reports a gap after a lost connection, and listens again', async () => {
  const { database, events } = await open(postgres.url);
  const heard = [];
  events.subscribe(
    'a',
    (payload) => heard.push(payload),
    () => heard.push('gap'),
  );
  await postgres.query(
    `select pg_terminate_backend(pid) from pg_stat_activity where backend_type = 'client backend' and pid <> pg_backend_pid()`,
  );
  await expect.poll(() => heard).toEqual(['gap']);
  await events.publish(database, 'a', 'after');
  await expect.poll(() => heard).toEqual(['gap', 'after']);
});
