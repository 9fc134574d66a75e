import { buildWebApp, launchBrowser } from '@mortise/test-browser';
import { preview } from 'vite';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';

let build, server, browser, origin;
beforeAll(async () => {
  const root = `${import.meta.dirname}/sample-app`;
  [build, browser] = await Promise.all([
    buildWebApp(root, ['--config', 'vite.fixture.ts']),
    launchBrowser(),
  ]);
  server = await preview({
    root,
    base: '/shop/',
    build: { outDir: build.dir },
    preview: { host: '127.0.0.1', port: 0 },
  });
  ({ origin } = new URL(server.resolvedUrls.local[0]));
});
afterAll(() => Promise.all([browser?.close(), server?.close(), build?.remove()]));

async function open(address, status = 'signed-out') {
  const context = await browser.newContext();
  const page = await context.newPage();
  const [errors, requests] = [[], []];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('request', (request) => requests.push(request));
  onTestFinished(async () => {
    await context.close();
    expect(errors).toEqual([]);
  });
  await page.addInitScript((value) => sessionStorage.setItem('status', value), status);
  await page.goto(`${origin}/shop${address}`);
  const sees = (name) => page.getByRole('heading', { name }).waitFor();
  return {
    page,
    sees,
    here: () => page.url().replace(origin, ''),
    async follow(text, heading) {
      await page.getByText(text, { exact: true }).click();
      await sees(heading);
    },
    scroll: (to) => page.evaluate((y) => scrollTo(0, y), to),
    offset: () => page.evaluate(() => scrollY),
    loads: () => requests.filter((request) => request.isNavigationRequest()).length,
    chunks: () =>
      requests
        .flatMap((request) => /(help|words)\.fixture/.exec(request.url())?.[1] ?? [])
        .toSorted(),
  };
}

it('carries a deep link through sign-in, with its query and fragment, under a base path', async () => {
  const { sees, follow, here } = await open('/orders?page=2&q=a%26b#last');
  await sees('Sign in');
  expect(here()).toMatch(/^\/shop\/sign-in\?returnTo=%2Forders/);
  await follow('Enter', 'Orders');
  expect(here()).toBe('/shop/orders?page=2&q=a%26b#last');
});

it('does not land on sign-in when going back', async () => {
  const { page, sees, follow, here } = await open('/cart');
  await follow('to orders', 'Sign in');
  await follow('Enter', 'Orders');
  await page.goBack();
  await sees('Cart');
  expect(here()).toBe('/shop/cart');
});

it('goes home for a return address that is not a page of the app, or is sign-in', async () => {
  const { page, sees, follow, here } = await open('/sign-in?returnTo=//cart');
  await follow('Enter', 'Home');
  await page.addInitScript(() => sessionStorage.setItem('status', 'signed-in'));
  // Were one followed, it would reach only this test's own server.
  const away = `${new URL(origin).host}/cart`;
  const schemes = ['http://', '//', '/\\', '/\t/', '/.//'].map((start) => start + away);
  for (const value of [...schemes, 'javascript:void 0', 'cart', '/nowhere', '/Sign-In/?a', '']) {
    await page.goto(`${origin}/shop/sign-in?returnTo=${encodeURIComponent(value)}`);
    await sees('Home');
    expect(here()).toBe('/shop/');
  }
});

it("keeps a tab's page, scroll and unsent input, and takes the active tab to its root", async () => {
  const { page, follow, scroll, offset } = await open('/');
  await follow('to jug', 'Jug');
  await page.getByLabel('Jug note').fill('Unsent');
  await scroll(900);
  await follow('Cart tab', 'Cart');
  expect(await offset()).toBe(0);
  await follow('Shop tab', 'Jug');
  expect([await page.getByLabel('Jug note').inputValue(), await offset()]).toEqual(['Unsent', 900]);

  const entries = await page.evaluate(() => history.length);
  await follow('Shop tab', 'Home');
  await scroll(500);
  await follow('Shop tab', 'Home');
  await expect.poll(offset).toBe(0);
  expect(await page.evaluate(() => history.length)).toBe(entries);
});

it('leaves a protected screen, and resets every tab, on sign-out', async () => {
  const { page, follow } = await open('/jug', 'signed-in');
  await follow('Cart tab', 'Cart');
  await page.getByLabel('Cart note').fill('Private');
  await follow('to orders', 'Orders');
  await follow('Sign out', 'Sign in');
  await follow('Shop tab', 'Home');
  await follow('Cart tab', 'Cart');
  expect(await page.getByLabel('Cart note').inputValue()).toBe('');
});

it('finds a fragment, and the old scroll on Back, in content that comes late', async () => {
  const { page, follow, scroll, offset } = await open('/late#middle');
  await expect.poll(offset).toBeGreaterThan(2000);
  await scroll(700);
  await follow('to jug', 'Jug');
  await page.goBack();
  await expect.poll(offset).toBe(700);
});

it('lets a plain fragment link scroll, and comes back from it', async () => {
  const { page, follow, offset } = await open('/');
  await follow('to jug', 'Jug');
  await follow('fragment', 'Jug');
  await expect.poll(offset).toBeGreaterThan(2000);
  await page.goBack();
  await expect.poll(offset).toBe(0);
});

it('sets the title, moves focus and announces a navigation, but not the first page', async () => {
  const { page, follow } = await open('/');
  const state = () =>
    page.evaluate(() => [
      document.title,
      document.querySelector('[aria-live]')?.textContent,
      document.activeElement.closest('main') !== null,
    ]);
  await expect.poll(state).toEqual(['Home · Sample', '', false]);
  await follow('Cart tab', 'Cart');
  await expect.poll(state).toEqual(['Cart · Sample', 'Cart · Sample', true]);
  await follow('to late', 'Late');
  await expect.poll(state).toEqual(['Late · Sample', 'Late · Sample', true]);
});

it.each(['hover', 'focus'])('loads a screen and its translations on %s', async (action) => {
  const { page, sees, follow, chunks, loads } = await open('/');
  await sees('Home');
  expect(chunks()).toEqual([]);
  await page.getByText('to help')[action]();
  await expect.poll(chunks).toEqual(['help', 'words']);
  await follow('to help', 'Help');
  expect([chunks(), loads()]).toEqual([['help', 'words'], 1]);
});

it('leaves modified clicks, other targets and downloads to the browser', async () => {
  const { page } = await open('/');
  const isHandled = (text, init) =>
    page.getByText(text).evaluate((link, options) => {
      let handled;
      const note = (event) => {
        handled = event.defaultPrevented;
        event.preventDefault();
      };
      addEventListener('click', note, { once: true });
      link.dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true, ...options }));
      return handled;
    }, init);
  expect(await page.getByText('to jug').getAttribute('href')).toBe('/shop/jug');
  for (const key of ['ctrlKey', 'metaKey', 'shiftKey', 'altKey', 'button']) {
    expect(await isHandled('to jug', { [key]: 1 })).toBe(false);
  }
  expect([await isHandled('new window'), await isHandled('download')]).toEqual([false, false]);
  expect(await isHandled('to jug')).toBe(true);
});

it.each(['help', 'words'])(
  'keeps the shell and offers a retry when %s cannot load offline',
  async (chunk) => {
    const { page, sees, follow, loads } = await open('/');
    await sees('Home');
    const isLost = (request) =>
      request.method() === 'HEAD' || request.url().includes(`${chunk}.fixture`);
    await page.route('**', (route) => (isLost(route.request()) ? route.abort() : route.continue()));
    await follow('to help', 'Failed');
    await follow('Cart tab', 'Cart');
    await follow('to help', 'Failed');
    expect(loads()).toBe(1);
    await page.unrouteAll();
    await follow('Retry', 'Help');
  },
);

it('reloads once, and only once, for a chunk that a deploy removed', async () => {
  const { page, sees, follow, loads } = await open('/');
  await page.route(/help\.fixture/, (route) => route.fulfill({ status: 404 }));
  await sees('Home');
  await Promise.all([page.waitForEvent('load'), page.getByText('to help').click()]);
  await sees('Failed');
  await follow('Cart tab', 'Cart');
  await follow('to help', 'Failed');
  await follow('Cart tab', 'Cart');
  expect(loads()).toBe(2);
});
