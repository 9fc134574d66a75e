import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { launchShop, startShop } from '@mortise/test-server';
import { afterAll, expect, test } from 'vitest';

const shop = await startShop();
const scratch = await mkdtemp(join(tmpdir(), 'shop-main-'));
afterAll(async () => {
  await shop.stop();
  await rm(scratch, { recursive: true });
});

const refusal = (start) => ({
  code: 1,
  stdout: '',
  stderr: expect.stringMatching(new RegExp(`^${start}.*\\n$`)),
});

test.each(['abc', '70000', '80.5'])('refuses PORT=%s in one line', async (PORT) => {
  expect(await launchShop({ PORT, DATA_DIR: scratch }).exited).toEqual(
    refusal(`PORT is "${PORT}"`),
  );
});

test('reports a port in use in one line, before it touches the database', async () => {
  const env = { PORT: new URL(shop.url).port, DATA_DIR: join(scratch, 'untouched') };
  expect(await launchShop(env).exited).toEqual(refusal(`Port ${env.PORT} is in use`));
  expect(existsSync(env.DATA_DIR)).toBe(false);
});

test('refuses a data folder that another server is using, and leaves that server well', async () => {
  expect(await launchShop({ DATA_DIR: shop.dataDir }).exited).toEqual(refusal('Another server'));
  expect((await fetch(`${shop.url}/api/health`)).status).toBe(200);
});

test('keeps the file format of released data folders', async () => {
  // PostgreSQL opens a folder only if both match. A PGlite that changes them needs a way to upgrade.
  const control = await readFile(join(shop.dataDir, 'postgres/global/pg_control'));
  expect({ control: control.readUInt32LE(8), catalog: control.readUInt32LE(12) }).toEqual({
    control: 1905,
    catalog: 202_610_061,
  });
});

test.each([
  ['PG_VERSION', 'is from PostgreSQL 17, and this server embeds 19'],
  ['stray', 'has no readable PG_VERSION'],
])('refuses a database that it cannot read, and leaves its %s file alone', async (file, reason) => {
  const cluster = join(scratch, file, 'postgres');
  await mkdir(cluster, { recursive: true });
  await writeFile(join(cluster, file), '17\n');
  expect(await launchShop({ DATA_DIR: join(scratch, file) }).exited).toEqual(
    refusal(`The database in .* ${reason}`),
  );
  expect(await readdir(cluster)).toEqual([file]);
});

test('recovers from a kill during its first start, and stops cleanly during the next', async () => {
  const env = { DATA_DIR: join(scratch, 'first') };
  const reached = (name) =>
    expect
      .poll(() => existsSync(join(env.DATA_DIR, name)), { timeout: 90_000, interval: 10 })
      .toBe(true);

  const killed = launchShop(env);
  await reached('postgres.draft');
  await killed.kill('SIGKILL');

  const stopped = launchShop(env);
  await reached('postgres');
  void stopped.kill('SIGINT');
  expect(await stopped.kill('SIGTERM')).toMatchObject({ code: 0, stderr: '' });

  const server = launchShop(env);
  const products = await (await fetch(`${await server.ready}/api/products`)).json();
  expect(await server.kill('SIGINT')).toMatchObject({ code: 0, stderr: '' });
  expect(products.total).toBe(48);
}, 180_000);

test('finishes a request in flight before it stops', async () => {
  const headers = { 'content-type': 'application/json', expect: '100-continue' };
  const slow = request(`${shop.url}/api/carts/a/lines/b`, { method: 'PUT', headers, agent: false });
  await once(slow, 'continue');

  const restarted = shop.restart();
  await expect
    .poll(() =>
      fetch(shop.url).then(
        () => 'open',
        () => 'closed',
      ),
    )
    .toBe('closed');
  const [response] = await once(slow.end('{"quantity":1}'), 'response');
  expect(await json(response)).toMatchObject({ code: 'cart-not-found' });
  await restarted;
});
