import { accessibilityViolations, buildWebApp, launchBrowser } from '@mortise/test-browser';
import { startShop } from '@mortise/test-server';
import { afterAll, expect, it, onTestFinished, vi } from 'vitest';

const browser = await launchBrowser();
const cleanups = [() => browser.close()];
afterAll(() => Promise.all(cleanups.map((cleanup) => cleanup())));

async function serve(env) {
  for (const [key, value] of Object.entries(env)) vi.stubEnv(key, value);
  const web = await buildWebApp(`${import.meta.dirname}/..`).finally(() => vi.unstubAllEnvs());
  const shop = await startShop({ webDir: web.dir });
  cleanups.push(
    () => shop.stop(),
    () => web.remove(),
  );
  return shop.url;
}

const withDevice = await serve({ LOCATION_SOURCE: 'device' });
const inAmsterdam = await serve({ LOCATION_SOURCE: 'fixed', LOCATION_POINTS: '52.37,4.90' });
const inLisbon = {
  permissions: ['geolocation'],
  geolocation: { latitude: 38.72, longitude: -9.14 },
};

async function locate(url, options) {
  const context = await browser.newContext({ reducedMotion: 'reduce', ...options });
  onTestFinished(() => context.close());
  const page = await context.newPage();
  await page.goto(url);
  await page.getByRole('button', { name: 'Sort by distance from me' }).click();
  return page;
}

async function nearest(page) {
  await page.getByText('Nearest first.').waitFor();
  return page.getByRole('listitem').first().textContent();
}

it("sorts by the device's position, in its own theme", async () => {
  const page = await locate(withDevice, inLisbon);
  expect(await nearest(page)).toContain('Portugal');
  for (const [colorScheme, ground] of [
    ['light', 'rgb(241, 246, 249)'],
    ['dark', 'rgb(14, 23, 29)'],
  ]) {
    await page.emulateMedia({ colorScheme });
    expect(
      await page.evaluate(() => getComputedStyle(document.documentElement).backgroundColor),
    ).toBe(ground);
    for (const width of [320, 1280]) {
      await page.setViewportSize({ width, height: 800 });
      expect(await accessibilityViolations(page)).toEqual([]);
    }
  }
});

it('lists the stores by name when the position is refused', async () => {
  const page = await locate(withDevice, { permissions: [] });
  await page.getByText('We may not see your position').waitFor();
  await page.getByRole('listitem').first().waitFor();
  const names = await page.getByRole('heading', { level: 2 }).allTextContents();
  expect(names.length).toBeGreaterThan(1);
  expect(names).toEqual(names.toSorted((a, b) => a.localeCompare(b)));
});

it('uses the point in its config, wherever the device is', async () => {
  expect(await nearest(await locate(inAmsterdam, inLisbon))).toContain('Netherlands');
});
