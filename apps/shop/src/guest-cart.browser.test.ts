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
