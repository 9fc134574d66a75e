import { accessibilityViolations, buildWebApp, launchBrowser } from '@mortise/test-browser';
import { startShop } from '@mortise/test-server';
import { afterAll, expect, onTestFinished } from 'vitest';

export const phone = { width: 320, height: 700 };
export const desktop = { width: 1280, height: 800 };

/** The built shop on a real server, for one test file. A page that throws fails its test. */
export async function openShop() {
  const web = await buildWebApp(`${import.meta.dirname}/..`);
  const [shop, browser] = await Promise.all([startShop({ webDir: web.dir }), launchBrowser()]);
  afterAll(() => Promise.all([browser.close(), shop.stop(), web.remove()]));

  async function visit(path, options = {}) {
    const context = await browser.newContext({
      baseURL: shop.url,
      viewport: desktop,
      reducedMotion: 'reduce',
      ...options,
    });
    const page = await context.newPage();
    const errors = [];
    page.on('pageerror', (error) => errors.push(error));
    page.on(
      'console',
      (line) => line.text().includes('Content Security Policy') && errors.push(line.text()),
    );
    onTestFinished(async () => {
      await context.close();
      expect(errors).toEqual([]);
    });
    await page.goto(path);
    return page;
  }
  return { shop, visit };
}

export const button = (within, name) => within.getByRole('button', { name, exact: true });
export const heading = (page, name) => page.getByRole('heading', { level: 1, name });
export const tab = (page, name) =>
  page.getByRole('navigation', { name: 'Main' }).getByRole('link', { name });

export async function signIn(within, { email, password }) {
  await within.getByLabel('Email').fill(email);
  await within.getByLabel('Password').fill(password);
  await button(within, 'Sign in').click();
}

/** What axe finds, and any sideways overflow, in both themes at both widths. */
export async function problemsOf(page) {
  const problems = [];
  for (const size of [phone, desktop]) {
    await page.setViewportSize(size);
    for (const colorScheme of ['dark', 'light']) {
      await page.emulateMedia({ colorScheme });
      const found = await accessibilityViolations(page);
      if (await page.evaluate(() => document.documentElement.scrollWidth > innerWidth))
        found.push('overflow');
      problems.push(...found.map((problem) => `${size.width} ${colorScheme}: ${problem}`));
    }
  }
  return problems;
}
