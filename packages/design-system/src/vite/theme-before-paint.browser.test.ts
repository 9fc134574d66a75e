import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { buildWebApp, launchBrowser } from '@mortise/test-browser';
import { preview } from 'vite';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { baseTheme } from '../theme/base-theme.ts';

const key = 'mortise.theme-mode';
const stored = (value, version = 1) => JSON.stringify({ version, value });

let build, server, browser;
beforeAll(async () => {
  const root = `${import.meta.dirname}/sample-app`;
  [build, browser] = await Promise.all([
    buildWebApp(root, ['--config', 'vite.fixture.ts']),
    launchBrowser(),
  ]);
  // Every test runs under the strict policy that the manual promises is enough.
  const html = await readFile(`${build.dir}/index.html`, 'utf8');
  const policy = ['script', 'style'].map((tag) => {
    const [, text] = new RegExp(`<${tag}>(.*?)</${tag}>`, 's').exec(html);
    return `${tag}-src 'self' 'sha256-${createHash('sha256').update(text).digest('base64')}'`;
  });
  server = await preview({
    root,
    build: { outDir: build.dir },
    preview: {
      host: '127.0.0.1',
      port: 0,
      headers: { 'content-security-policy': policy.join(';') },
    },
  });
});
afterAll(() => Promise.all([browser?.close(), server?.close(), build?.remove()]));

async function profile(colorScheme, text) {
  const { origin } = new URL(server.resolvedUrls.local[0]);
  const origins = text ? [{ origin, localStorage: [{ name: key, value: text }] }] : [];
  const context = await browser.newContext({
    colorScheme,
    baseURL: origin,
    storageState: { cookies: [], origins },
  });
  const errors = [];
  context.on('weberror', (event) => errors.push(event.error().message));
  context.on(
    'console',
    (message) => message.text().includes('Security Policy') && errors.push(message.text()),
  );
  onTestFinished(async () => {
    await context.close();
    expect(errors).toEqual([]);
  });
  return context;
}

async function open(context) {
  const page = await context.newPage();
  await page.goto('/');
  await page.getByRole('button').waitFor();
  return page;
}

/** The variant whose ground the page is painted in. */
async function painted(page) {
  const rgb = await page.evaluate(() => getComputedStyle(document.documentElement).backgroundColor);
  const hex = `#${Buffer.from(rgb.match(/\d+/g).map(Number)).toString('hex')}`;
  return ['light', 'dark'].find((variant) => baseTheme[variant].ground === hex);
}

test.each([
  [stored('light'), ['light', 'light']],
  [stored('dark'), ['dark', 'dark']],
  [stored('system'), ['light', 'dark']],
  [undefined, ['light', 'dark']],
  ['{junk', ['light', 'dark']],
  [stored('sepia'), ['light', 'dark']],
  [stored('dark', 2), ['light', 'dark']],
])(
  'with %s stored, light and dark devices paint %j, before the app runs and after',
  async (text, variants) => {
    const page = await (await profile('light', text)).newPage();
    const onBothDevices = async () => {
      const seen = [];
      for (const colorScheme of ['light', 'dark']) {
        await page.emulateMedia({ colorScheme });
        seen.push(await painted(page));
      }
      return seen;
    };
    await page.route('**/assets/**', (route) => route.abort());
    await page.goto('/');
    expect(await page.getByRole('button').count()).toBe(0);
    expect(await onBothDevices()).toEqual(variants);

    await page.unrouteAll();
    await page.reload();
    await page.getByRole('button').waitFor();
    expect(await onBothDevices()).toEqual(variants);
    expect(await page.evaluate((name) => localStorage.getItem(name), key)).toBe(text ?? null);
  },
);

test.each([
  ['light', 'dark'],
  ['dark', 'light'],
])(
  'from system mode on a %s device, the toggle goes to %s, which is remembered',
  async (device, opposite) => {
    const context = await profile(device);
    const page = await open(context);
    await page.getByRole('button').click();
    await expect.poll(() => painted(page)).toBe(opposite);
    expect(await painted(await open(context))).toBe(opposite);
  },
);

test('another tab follows a change, and a removal, and writes nothing back', async () => {
  const context = await profile('light');
  const [first, second] = [await open(context), await open(context)];
  await second.evaluate(() => {
    globalThis.writes = 0;
    Storage.prototype.setItem = () => globalThis.writes++;
  });
  await first.getByRole('button').click();
  await expect.poll(() => painted(second)).toBe('dark');
  await first.evaluate(() => localStorage.clear());
  await expect.poll(() => painted(second)).toBe('light');
  // Stopping waits for any write that is under way.
  expect(await second.evaluate(() => globalThis.app.stop().then(() => globalThis.writes))).toBe(0);
  expect(await second.locator('html').getAttribute('data-theme')).toBeNull();
});

test("a button and a switch have React Aria's touch rule without its style element", async () => {
  const page = await open(await profile('light'));
  await page.getByRole('switch').waitFor();
  const touchActions = await page
    .locator('button, label')
    .evaluateAll((controls) => controls.map((control) => getComputedStyle(control).touchAction));
  expect(touchActions).toEqual(['manipulation', 'manipulation']);
  expect(await page.locator('style').count()).toBe(1);
});
