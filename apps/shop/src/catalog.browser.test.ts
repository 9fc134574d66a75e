import { budgets, weighFirstPage } from '@mortise/bench/size';
import { describe, expect, it } from 'vitest';
import { button, desktop, heading, openShop, phone, problemsOf, tab } from './open-shop.fixture.ts';

const { shop, visit } = await openShop();
const names = (page) => page.getByRole('main').getByRole('heading', { level: 2 }).allTextContents();

it('holds category, search, sort and page in the address', async () => {
  const page = await visit('/');
  await page.getByRole('link', { name: 'Lamps', exact: true }).click();
  await page.getByText('Page 1 of 2').waitFor();
  await page.getByLabel('Sort by').selectOption('name');
  await page.waitForURL(/sort=name/);
  await page.getByRole('link', { name: 'Next' }).click();
  await page.getByText('Page 2 of 2').waitFor();
  expect(Object.fromEntries(new URL(page.url()).searchParams)).toEqual({
    category: 'lamps',
    sort: 'name',
    page: '2',
  });
  const shown = await names(page);
  await page.reload();
  await expect.poll(() => names(page)).toEqual(shown);

  await page.getByRole('link', { name: 'Everything' }).click();
  await page.waitForURL(`${shop.url}/?sort=name`);
  await page.getByRole('searchbox').pressSequentially('solene');
  await expect.poll(() => names(page)).toEqual(['Solène Moon Vase']);
  await page.getByRole('searchbox').fill(`100%_"'`);
  await page.getByText('Nothing on this shelf').waitFor();
});

it('keeps the page when one picture fails', async () => {
  const page = await visit('/stores');
  await page.route('**/tarn-jug.svg', (route) => route.abort());
  await tab(page, 'Shop').click();
  const tile = page.getByRole('listitem').filter({ hasText: 'Tarn Jug' });
  await tile.scrollIntoViewIfNeeded();
  await tile.locator('img').waitFor({ state: 'detached' });
  await expect.poll(() => names(page)).toHaveLength(12);
});

it.each([
  ['/', 'Favourite: Tarn Jug'],
  ['/products/evora-amphora', 'Add to cart'],
  ['/stores', 'Make this my store'],
  ['/profile', 'Switch between light and dark'],
  ['/nowhere', 'Switch between light and dark'],
])('is accessible at %s', async (path, lastToArrive) => {
  const page = await visit(path);
  await heading(page).waitFor();
  await button(page, lastToArrive).first().waitFor();
  expect(await problemsOf(page)).toEqual([]);
});

it('shares the chosen store between the stores page and the catalogue', async () => {
  const page = await visit('/stores');
  await button(page, 'Make this my store').first().click();
  const [chosen] = await names(page);
  await tab(page, 'Shop').click();
  await expect
    .poll(() => page.getByLabel('My store').locator('option:checked').textContent())
    .toBe(chosen);
});

it('remembers theme, currency and language, and switches with no reload', async () => {
  const page = await visit('/products/tarn-jug');
  await page.getByText('€46.00').waitFor();
  await tab(page, 'Account').click();
  await page.getByText('Dark', { exact: true }).click();
  await page.getByLabel('Currency').selectOption('JPY');
  await tab(page, 'Shop').click();
  await page.getByText('¥7,590').waitFor();
  await tab(page, 'Account').click();
  await page.getByLabel('Language').selectOption('ar');
  await heading(page, 'حسابك').waitFor();

  await page.goto('/products/tarn-jug');
  await button(page, 'أضف إلى السلة').waitFor();
  const root = await page.evaluate(() => [document.dir, document.documentElement.dataset.theme]);
  expect(root).toEqual(['rtl', 'dark']);
  expect(await page.getByRole('article').textContent()).toContain('¥');
  expect(await problemsOf(page)).toEqual([]);
});

it('logs funnel events only once the visitor agrees', async () => {
  const page = await visit('/profile');
  const lines = [];
  page.on('console', (line) => lines.push(line.text()));
  await tab(page, 'Shop').click();
  await page.getByRole('link', { name: 'Tarn Jug' }).click();
  await button(page, 'Add to cart').waitFor();
  await tab(page, 'Account').click();
  expect(lines.join()).not.toContain('product.viewed');
  await page.getByText('Share how I use the shop').click();
  await expect.poll(() => lines.join()).toContain('product.viewed');
});

describe.each([phone, desktop])('at $width px', (viewport) => {
  it('goes offline and comes back', async () => {
    const page = await visit('/', { viewport });
    const banner = page.getByText('What you have seen before still shows.');
    await page.getByRole('link', { name: 'Tarn Jug' }).click();
    await button(page, 'Add to cart').waitFor();

    await page.context().setOffline(true);
    await banner.waitFor();
    await tab(page, 'Shop').click();
    await heading(page, 'Quiet things').waitFor();
    await expect.poll(() => names(page)).toContain('Tarn Jug');
    await page.getByRole('link', { name: 'Alba Table Lamp' }).click();
    await button(page, 'Try again').waitFor();

    await page.context().setOffline(false);
    await heading(page, 'Alba Table Lamp').waitFor();
    await banner.waitFor({ state: 'detached' });
  });
});

it('mends a query and the cart by itself on a device that is stuck at offline', async () => {
  const page = await visit('/products/tarn-jug');
  await button(page, 'Add to cart').click();
  await tab(page, /Cart.*1 item/).waitFor();
  await page.evaluate(() => Object.defineProperty(navigator, 'onLine', { value: false }));
  await page.clock.install();

  for (const name of [/Cart/, 'Stores']) {
    await page.route(/\/api\b/, (route) => route.abort());
    await tab(page, name).click();
    await button(page, 'Try again').waitFor();
    await page.unrouteAll();
    // To the next probe.
    await page.clock.fastForward(5000);
    await button(page, 'Try again').waitFor({ state: 'detached' });
  }
  await page.getByRole('main').getByRole('heading', { level: 2 }).first().waitFor();
  expect(await page.evaluate(() => navigator.onLine)).toBe(false);
});

it('runs in demo mode with no API, across a reload, until it is left', async () => {
  const page = await visit('/sign-in');
  await page.route('**/api/**', (route) => route.abort());
  await button(page, 'Try demo mode').click();
  await page.getByRole('link', { name: 'Tarn Jug' }).click();
  await heading(page, 'Tarn Jug').waitFor();

  const requests = [];
  page.on('request', (request) => request.url().includes('/api/') && requests.push(request.url()));
  await page.reload();
  await button(page, 'Add to cart').click();
  await button(page, 'Favourite: Tarn Jug').click();
  await page.getByRole('button', { pressed: true }).waitFor();
  await tab(page, /Cart.*1 item/).waitFor();
  expect(await problemsOf(page)).toEqual([]);
  await tab(page, 'Account').click();
  await page.getByText('Sample Street 1').waitFor();
  expect(requests).toEqual([]);

  await page.unroute('**/api/**');
  await button(page, 'Leave demo mode').click();
  await page.locator('img[src^="/api/"]').first().waitFor();
  expect(await tab(page, /Cart.*item/).count()).toBe(0);
});

it.each(['/', '/products/tarn-jug'])(
  'uses the data and the picture that a first visit to %s preloads',
  async (path) => {
    const page = await visit(path);
    const picture = await page.locator('main img').first().getAttribute('src');
    await page.locator(`link[rel=preload][href="${picture}"]`).waitFor({ state: 'attached' });
    const initiators = await page.evaluate(() =>
      performance
        .getEntriesByType('resource')
        .filter(({ name }) => name.includes('/api/products'))
        .map(({ initiatorType }) => initiatorType),
    );
    // The one fetch is the page's own script's. The app adds none.
    expect(initiators.toSorted((a, b) => a.localeCompare(b))).toEqual(['fetch', 'link']);
  },
);

it('loads no more JavaScript on a first visit than its budget', async () => {
  expect(await weighFirstPage(await visit('/'))).toBeLessThanOrEqual(budgets.firstPage);
});
