import { execFile } from 'node:child_process';
import { globSync, mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startShop } from '@mortise/test-server';
import { afterAll, expect, it, onTestFinished } from 'vitest';

const shop = await startShop();
afterAll(() => shop.stop());

function newComputer(env = {}) {
  const dir = mkdtempSync(join(tmpdir(), 'shop-terminal-'));
  onTestFinished(() => rmSync(dir, { recursive: true }));
  const [home, loaded] = [join(dir, 'home'), join(dir, 'loaded')];
  const flags = ['--conditions=@mortise/source', '--import=./record-loads.fixture.ts'];
  const options = {
    cwd: import.meta.dirname,
    env: { LANG: 'en_US.UTF-8', SHOP_URL: shop.url, SHOP_HOME: home, LOADED: loaded, ...env },
  };
  return {
    run: (line, ...answers) =>
      new Promise((resolve) => {
        const child = execFile(
          process.execPath,
          [...flags, 'main.ts', ...line.split(' ')],
          options,
          (_, out, error) => resolve({ code: child.exitCode, out, error }),
        );
        child.stdin.end(answers.map((answer) => `${answer}\n`).join(''));
      }),
    files: () => globSync('**/*.stored', { cwd: home }).map((file) => join(home, file)),
    loaded: () => readFileSync(loaded, 'utf8').split('\n'),
  };
}

it("browses, fills a guest's cart, signs in at checkout and orders, without loading React", async () => {
  const { email, password, headers } = await shop.newAccount();
  const { run, files, loaded } = newComputer();
  expect((await run('browse tarn jug')).out).toMatch(/tarn-jug +Tarn Jug +€/);
  expect((await run('add tarn-jug 2')).out).toContain('2 × Tarn Jug');
  expect((await run('checkout', email, password, '1', 'n')).out).toContain('Nothing was ordered.');

  const placed = await run('checkout', '1', 'y');
  const { items } = await (await fetch(`${shop.url}/api/orders`, { headers })).json();
  expect(items).toMatchObject([{ lines: [{ slug: 'tarn-jug', quantity: 2 }] }]);
  expect(placed.code).toBe(0);
  expect(placed.out).toMatch(
    new RegExp(`Order ${items[0].number} is placed.\n +${items[0].number} .* placed`),
  );

  const stored = () =>
    files()
      .map((file) => readFileSync(file, 'utf8'))
      .join();
  expect(stored()).toContain('refreshToken');
  expect(stored()).not.toContain(password);
  expect(new Set(files().map((file) => statSync(file).mode & 0o777))).toEqual(new Set([0o600]));
  await run('sign-out');
  expect(stored()).not.toContain('refreshToken');

  // What is installed proves less: in this workspace, pnpm links the kit's optional peers anyway.
  expect(loaded()).toContainEqual(expect.stringContaining('/node_modules/@tanstack/query-core/'));
  expect(loaded().filter((url) => /\/react[\w-]*\//.test(url))).toEqual([]);
}, 180_000);

it('prints what the server says as plain text', async () => {
  const { email, password, headers } = await shop.newAccount();
  const saved = await fetch(`${shop.url}/api/profile/addresses`, {
    method: 'POST',
    headers: { ...headers, 'content-type': 'application/json' },
    body: JSON.stringify({
      name: 'Sample',
      line1: 'Sample\u001B[2J St\u0007\r\nreet\u202E 1',
      postalCode: '1',
      city: 'Berlin',
      country: 'DE',
    }),
  });
  expect(saved.ok).toBe(true);
  const { out, error } = await newComputer().run('checkout', email, password);
  expect(out).toContain('Deliver to Sample Street 1, Berlin\n');
  expect(out + error).not.toContain(password);
});

it.each([
  ['juggle', 'There is no command "juggle"'],
  ['add', 'Usage: add <product> [quantity]'],
  ['add tarn-jug 1.5', 'must be a whole number'],
  ['show no-such-thing', 'product'],
  ['orders', 'takes an email address and a password'],
])('explains why "%s" fails', async (line, why) => {
  expect(await newComputer().run(line)).toEqual({
    code: 1,
    out: '',
    error: expect.stringContaining(why),
  });
});

it('names a bad setting', async () => {
  expect(await newComputer({ SHOP_URL: 'shop' }).run('cart')).toMatchObject({
    code: 1,
    error: expect.stringContaining('SHOP_URL'),
  });
});

it('says that the server is away, and keeps the cart for its return', async () => {
  const { run } = newComputer();
  await run('add tarn-jug');
  await shop.kill();
  expect(await run('cart')).toEqual({
    code: 1,
    out: '',
    error: expect.stringContaining(`Is the shop running at ${shop.url}?`),
  });
  await shop.restart();
  expect((await run('cart')).out).toContain('1 × Tarn Jug');
}, 180_000);
