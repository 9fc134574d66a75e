import { accessibilityViolations, buildWebApp, launchBrowser } from '@mortise/test-browser';
import { startShop } from '@mortise/test-server';
import { afterAll, expect, it } from 'vitest';

const web = await buildWebApp(`${import.meta.dirname}/..`);
const [shop, browser] = await Promise.all([startShop({ webDir: web.dir }), launchBrowser()]);
afterAll(() => Promise.all([browser.close(), shop.stop(), web.remove()]));

it("keeps a guest's cart across a reload and a restart of the server", async () => {
  const page = await browser.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error));
  const jug = page.getByRole('link', { name: /Tarn/ });
  const subtotal = page.getByRole('definition');

  await page.goto(shop.url);
  await jug.waitFor();
  expect(await accessibilityViolations(page)).toEqual([]);
  await jug.click();
  await page.getByRole('button', { name: 'Add to cart' }).click();
  expect(page.url()).toBe(`${shop.url}/products/tarn-jug`);
  await page.getByRole('link', { name: 'View cart' }).click();
  expect(await subtotal.textContent()).toBe('€46.00');
  expect(page.url()).toBe(`${shop.url}/cart`);

  await page.getByRole('button', { name: 'One more' }).click();
  await expect.poll(() => subtotal.textContent()).toBe('€92.00');
  await page.reload();
  expect(await subtotal.textContent()).toBe('€92.00');
  await shop.restart();
  await page.reload();
  expect(await subtotal.textContent()).toBe('€92.00');
  expect(await jug.getAttribute('href')).toBe('/products/tarn-jug');
  expect(errors).toEqual([]);
});

it('answers an unknown page and an unknown product inside the shell', async () => {
  const page = await browser.newPage();
  for (const [path, title] of [
    ['/nowhere', 'There is no such page'],
    ['/products/nothing', 'We do not sell this'],
  ]) {
    await page.goto(shop.url + path);
    expect(await page.getByRole('main').getByRole('heading').textContent()).toBe(title);
  }
});

it('shows in one tab what another adds to the cart', async () => {
  const context = await browser.newContext();
  const [cart, product] = [await context.newPage(), await context.newPage()];
  await cart.goto(`${shop.url}/cart`);
  await cart.getByText('Your cart is empty').waitFor();
  await product.goto(`${shop.url}/products/tarn-jug`);
  for (const subtotal of ['€46.00', '€92.00']) {
    await product.getByRole('button', { name: 'Add to cart' }).click();
    await cart.getByRole('definition').getByText(subtotal).waitFor();
    await product.getByText('Added to your cart.').waitFor();
  }
  expect(await cart.getByRole('definition').textContent()).toBe('€92.00');
});

it('still shows the catalogue already seen when the API is unreachable', async () => {
  const page = await browser.newPage();
  const jug = page.getByRole('link', { name: /Tarn/ });
  const retry = page.getByRole('button', { name: 'Try again' });
  const categories = page.getByRole('navigation', { name: 'Categories' }).getByRole('link');
  await page.goto(shop.url);
  await categories.nth(1).waitFor();
  const names = await categories.allTextContents();
  await jug.click();
  await page.getByRole('button', { name: 'Add to cart' }).waitFor();

  await page.route('**/api/**', (route) => route.abort());
  await page.goto(shop.url);
  await retry.waitFor();
  await expect.poll(() => categories.allTextContents()).toEqual(names);
  await jug.click();
  await page.getByRole('heading', { level: 1, name: /Tarn/ }).waitFor();

  await page.goto(`${shop.url}/products/evora-amphora`);
  await retry.waitFor();
  expect(await page.getByRole('article').count()).toBe(0);
  await page.unroute('**/api/**');
  await retry.click();
  await page.getByRole('article').waitFor();
});
