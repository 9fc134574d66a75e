import { buildWebApp, launchBrowser } from '@mortise/test-browser';
import { startShop } from '@mortise/test-server';
import { afterAll, expect, test } from 'vitest';
import { fromPackage } from '../config.ts';

const build = await buildWebApp(fromPackage('../shop'));
const [shop, browser] = await Promise.all([startShop({ webDir: build.dir }), launchBrowser()]);
afterAll(() => Promise.all([browser.close(), shop.stop(), build.remove()]));

test('the built shop runs within its policy, which stops any other inline code', async () => {
  const page = await browser.newPage();
  await page.addInitScript(() => {
    window.violations = [];
    document.addEventListener('securitypolicyviolation', (event) =>
      window.violations.push(`${event.effectiveDirective} ${event.blockedURI}`),
    );
  });
  await page.goto(shop.url);
  await page.locator('a[href^="/products/"]').first().click();
  await page.waitForURL('**/products/*');
  await page.getByRole('button', { name: 'Add to cart' }).first().hover();

  const socket = page.waitForEvent('websocket');
  await page.evaluate(() => {
    window.socket = new WebSocket(`ws://${location.host}/api/graphql`);
    document.head.append(
      Object.assign(document.createElement('script'), { text: 'window.ran = true' }),
    );
  });
  await socket;
  await expect
    .poll(() => page.evaluate(() => window.violations))
    .toEqual(['script-src-elem inline']);
  expect(await page.evaluate(() => window.ran)).toBeUndefined();
});

test('a browser keeps its session in a cookie that scripts cannot read', async () => {
  const page = await browser.newPage();
  await page.goto(shop.url);
  const refreshedAs = await page.evaluate(
    async ({ email, password }) => {
      const post = (path, body) =>
        fetch(path, {
          method: 'POST',
          headers: { 'content-type': 'application/json' },
          body: JSON.stringify(body),
        });
      await post('/api/sessions', { email, password });
      return (await (await post('/api/sessions/refresh', {})).json()).user.email;
    },
    { email: 'sample@example.com', password: 'sample-password' },
  );
  expect(refreshedAs).toBe('sample@example.com');
  await page.goto(`${shop.url}/api/sessions/any`);
  expect(await page.context().cookies()).toHaveLength(1);
  expect(await page.evaluate(() => document.cookie)).toBe('');
});
