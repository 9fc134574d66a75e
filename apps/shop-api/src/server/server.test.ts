import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { brotliCompressSync } from 'node:zlib';
import { startShop } from '@mortise/test-server';
import { Problem } from '@shop/contract';
import { afterAll, expect, test } from 'vitest';

const scratch = await mkdtemp(join(tmpdir(), 'shop-web-'));
const webDir = join(scratch, 'dist');
await mkdir(join(webDir, 'assets'), { recursive: true });
await writeFile(join(webDir, 'index.html'), '<h1>Shop</h1>');
await writeFile(join(webDir, 'assets/app-1a2b.js'), 'start()');
await writeFile(join(webDir, 'assets/large-3c4d.js'), 'start();'.repeat(1000));
await writeFile(
  join(webDir, 'assets/large-3c4d.js.br'),
  brotliCompressSync('start();'.repeat(1000)),
);
await writeFile(join(scratch, 'outside.txt'), 'private');

const shop = await startShop({ webDir });
afterAll(async () => {
  await shop.stop();
  await rm(scratch, { recursive: true });
});

const put = (body, type = 'application/json') => ({
  method: 'PUT',
  headers: { 'content-type': type },
  body,
  duplex: 'half',
});
const line = '/api/carts/a/lines/b';
const huge = JSON.stringify({ quantity: 1, padding: 'x'.repeat(1024 * 1024) });

test('reports its health', async () => {
  expect(await (await fetch(`${shop.url}/api/health`)).json()).toEqual({ status: 'ok' });
});

test.each(
  [
    ['an unknown path', 404, 'not-found', '/api/nothing'],
    ['the API root', 404, 'not-found', '/api'],
    ['an unknown picture', 404, 'not-found', '/api/images/nothing.svg'],
    ['a page that is no number', 400, 'invalid-request', '/api/products?page=x'],
    ['an unknown sort', 400, 'invalid-request', '/api/products?sort=constructor'],
    ['NUL in a search', 400, 'invalid-request', '/api/products?search=%00'],
    ['NUL in a path', 400, 'invalid-request', '/api/products/%00'],
    ['broken JSON', 400, 'invalid-request', line, put('{')],
    ['a fractional quantity', 400, 'invalid-request', line, put('{"quantity":1.5}')],
    ['a form', 415, 'unsupported-media-type', line, put('quantity=1', 'text/plain')],
    ['a body above 1 MB', 413, 'body-too-large', line, put(huge)],
    ['a streamed body above 1 MB', 413, 'body-too-large', line, put(new Blob([huge]).stream())],
  ].map(([what, status, code, path, init]) => ({ what, status, code, path, init })),
)('answers $what with a $status problem', async ({ status, code, path, init }) => {
  const response = await fetch(shop.url + path, init);
  expect(response.status).toBe(status);
  expect(response.headers.get('content-type')).toBe('application/problem+json');
  expect(Problem.parse(await response.json())).toMatchObject({ status, code });
});

test('names the field at fault', async () => {
  const { issues } = await (await fetch(shop.url + line, put('{"quantity":-1}'))).json();
  expect(issues).toEqual([{ path: 'body.quantity', message: expect.stringContaining('>=0') }]);
});

test.each(['/', '/products/tarn-jug', '/apiary'])(
  'serves the page at %s, never stale',
  async (path) => {
    const response = await fetch(shop.url + path);
    expect(await response.text()).toBe('<h1>Shop</h1>');
    expect(response.headers.get('cache-control')).toBe('no-cache');
  },
);

test('lets browsers keep a hashed asset', async () => {
  const response = await fetch(`${shop.url}/assets/app-1a2b.js`);
  expect(await response.text()).toBe('start()');
  expect(response.headers.get('cache-control')).toContain('immutable');
});

test.each(['/assets/gone.js', '/favicon.ico', '/..%2Foutside.txt'])(
  'has a 404 for %s',
  async (path) => {
    const response = await fetch(shop.url + path);
    expect(response.status).toBe(404);
    expect(response.headers.get('cache-control')).toBe('no-cache');
  },
);

test.each(['/', '/products/tarn-jug', '/assets/app-1a2b.js'])(
  'answers HEAD %s as it does GET',
  async (path) => {
    const [head, full] = await Promise.all(
      ['HEAD', 'GET'].map((method) => fetch(shop.url + path, { method })),
    );
    expect([head.status, await head.text()]).toEqual([200, '']);
    for (const name of [
      'content-type',
      'cache-control',
      'content-security-policy',
      'x-content-type-options',
    ]) {
      expect(head.headers.get(name)).toEqual(expect.any(String));
      expect(head.headers.get(name)).toBe(full.headers.get(name));
    }
  },
);

test('does not send a page again to a browser that has it', async () => {
  const etag = (await fetch(`${shop.url}/cart`)).headers.get('etag');
  expect((await fetch(`${shop.url}/cart`, { headers: { 'if-none-match': etag } })).status).toBe(
    304,
  );
});

test("sends an asset's Brotli copy to those who can read it", async () => {
  const response = await fetch(`${shop.url}/assets/large-3c4d.js`, {
    headers: { 'accept-encoding': 'gzip, br' },
  });
  expect(response.headers.get('content-encoding')).toBe('br');
  expect(response.headers.get('content-type')).toContain('javascript');
  expect(await response.text()).toBe('start();'.repeat(1000));
});

test.each(['/api/products', '/assets/large-3c4d.js'])(
  'compresses %s for those who ask',
  async (path) => {
    const [packed, plain] = await Promise.all(
      ['gzip', 'identity'].map((coding) =>
        fetch(shop.url + path, { headers: { 'accept-encoding': coding } }),
      ),
    );
    expect([packed, plain].map(({ headers }) => headers.get('content-encoding'))).toEqual([
      'gzip',
      null,
    ]);
    expect(packed.headers.get('vary')).toContain('Accept-Encoding');
    expect(await packed.text()).toBe(await plain.text());
  },
);
