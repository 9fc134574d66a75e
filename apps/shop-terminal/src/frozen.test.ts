// A home folder of any release must open whole. If this fails, add a migration: the files in
// `frozen` stand for users' computers, and are never edited.
import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { startShop } from '@mortise/test-server';
import { afterAll, expect, it, onTestFinished } from 'vitest';

const shop = await startShop();
afterAll(() => shop.stop());

const frozen = (name) =>
  JSON.parse(readFileSync(new URL(`frozen/${name}.json`, import.meta.url), 'utf8'));
const valueOf = ({ files }, key) => {
  const content = Object.values(files).find((each) => each.startsWith(encodeURIComponent(key)));
  return JSON.parse(content.split('\n')[1]).value;
};

function send(method, path, body, headers = {}) {
  const init = { method, headers: { ...headers, 'content-type': 'application/json' } };
  return fetch(`${shop.url}/api${path}`, { ...init, body: body && JSON.stringify(body) });
}
const addTwoJugs = (cartId, headers) =>
  send('PUT', `/carts/${cartId}/lines/tarn-jug`, { quantity: 2 }, headers);

/** The server of the sample is gone, so each pair swaps something it issued for this server's. */
function open(sample, swaps) {
  const home = mkdtempSync(join(tmpdir(), 'shop-frozen-'));
  onTestFinished(() => rmSync(home, { recursive: true }));
  const swap = (text) =>
    [...swaps, [sample.origin, shop.url].map(encodeURIComponent)].reduce(
      (result, [old, now]) => result.replaceAll(old, now),
      text,
    );
  for (const [name, content] of Object.entries(sample.files)) {
    const path = join(home, swap(name));
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, swap(content));
  }
  // At the moment of the capture, nothing in the sample has expired.
  const clock = `--import=data:text/javascript,Date.now=()=>${Date.parse(sample.capturedAt)}`;
  const options = {
    cwd: import.meta.dirname,
    env: { LANG: 'en_US.UTF-8', SHOP_URL: shop.url, HOME: home, USERPROFILE: home },
  };
  return {
    run: (command) =>
      promisify(execFile)(
        process.execPath,
        ['--conditions=@mortise/source', clock, 'main.ts', command],
        options,
      ),
    setAside: () =>
      readdirSync(home, { recursive: true })
        .filter((name) => name.endsWith('.stored'))
        .map((name) => decodeURIComponent(readFileSync(join(home, name), 'utf8').split('\n')[0]))
        .filter((key) => key.includes('/#')),
  };
}

it("opens a guest's cart", async () => {
  const sample = frozen('1-guest');
  const { id } = await (await send('POST', '/carts', {})).json();
  await addTwoJugs(id);
  const { run, setAside } = open(sample, [[valueOf(sample, 'shop.guest-cart').id, id]]);
  expect((await run('cart')).stdout).toContain('2 × Tarn Jug');
  expect(setAside()).toEqual([]);
});

it("opens a customer's sign-in, with both its tokens", async () => {
  const sample = frozen('1-customer');
  const { headers, accessToken, refreshToken } = await shop.newAccount();
  await addTwoJugs((await (await send('GET', '/cart', undefined, headers)).json()).id, headers);
  const { grant } = valueOf(sample, 'mortise.auth/default');
  const { run, setAside } = open(sample, [
    [grant.accessToken, accessToken],
    [grant.refreshToken, refreshToken],
  ]);
  expect((await run('cart')).stdout).toContain('2 × Tarn Jug');
  expect(setAside()).toEqual([]);

  await run('sign-out');
  expect((await send('POST', '/sessions/refresh', { refreshToken })).status).toBe(401);
});
