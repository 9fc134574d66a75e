import { globSync, readFileSync } from 'node:fs';
import { accessibilityViolations, buildWebApp, launchBrowser } from '@mortise/test-browser';
import { startShop } from '@mortise/test-server';
import { afterAll, expect, it, onTestFinished } from 'vitest';

const root = `${import.meta.dirname}/..`;
const web = await buildWebApp(root, [], 'development');
const [shop, browser] = await Promise.all([startShop({ webDir: web.dir }), launchBrowser()]);
afterAll(() => Promise.all([browser.close(), shop.stop(), web.remove()]));

const hasPanel = ({ dir }) =>
  globSync(`${dir}/assets/*.js`).some((file) =>
    readFileSync(file, 'utf8').includes('mortise-devtools'),
  );

async function openPanel(path) {
  // The development server sends no content security policy.
  const page = await browser.newPage({ bypassCSP: true });
  onTestFinished(() => page.close());
  await page.goto(shop.url + path);
  const panel = page.getByRole('complementary', { name: 'Mortise devtools' });
  const press = (name) => panel.getByRole('button', { name, exact: true }).click();
  return { page, panel, press };
}

it('is absent from the production bundle', async () => {
  const production = await buildWebApp(root);
  onTestFinished(() => production.remove());
  expect([hasPanel(web), hasPanel(production)]).toEqual([true, false]);
});

it('tells intents, state, requests and logs in one timeline, by module', async () => {
  const { page, panel, press } = await openPanel('/products/tarn-jug');
  await page.getByRole('button', { name: 'Add to cart' }).click();
  await page.getByRole('link', { name: 'View cart' }).click();
  await page.getByRole('button', { name: 'One more' }).click();
  await press('Devtools');
  const rows = () => panel.getByRole('listitem').allTextContents();
  await expect
    .poll(async () => (await rows()).join('\n'))
    .toMatch(/state d-cart cart.setQuantity: command done/);
  const story = (await rows()).join('\n');
  expect(story).toMatch(/intent f-catalog catalog.cartRequested → cart/);
  expect(story).toMatch(/request d-catalog GET \/products\/:slug → 200/);
  expect(story).toMatch(/debug router Navigated/);
  expect(await accessibilityViolations(page)).toEqual([]);

  await panel.getByLabel('Module').selectOption('f-catalog');
  expect(await rows()).toEqual([expect.stringContaining('catalog.cartRequested')]);
  await press('Modules');
  await panel.getByText('d-catalog', { exact: true }).click();
  await panel.getByText('CatalogApi (private) ← Http').waitFor();
});

it('switches a flag, being offline and demo mode, and shows the open scopes', async () => {
  const { page, panel, press } = await openPanel('/');
  const hearts = page.getByRole('button', { name: /^Favourite/ });
  await hearts.first().waitFor();
  await press('Devtools');
  await press('Switches');
  await panel.getByRole('checkbox', { name: 'favorites' }).click();
  await expect.poll(() => hearts.count()).toBe(0);
  await panel.getByLabel('Offline').click();
  await page.getByText('What you have seen before still shows.').waitFor();
  await panel.getByLabel('Demo mode').click();
  await page.getByRole('button', { name: 'Leave demo mode' }).waitFor();
  await press('Scopes');
  await panel.getByText(/^Overrides .*CatalogApi/).waitFor();
});
