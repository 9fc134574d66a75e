import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { accessibilityViolations, launchBrowser } from '@mortise/test-browser';
import { build, preview } from 'vite';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';

let outDir, server, browser;
beforeAll(async () => {
  outDir = await mkdtemp(join(tmpdir(), 'mortise-gallery-'));
  const config = { root: import.meta.dirname, logLevel: 'error', build: { outDir } };
  await build(config);
  server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } });
  browser = await launchBrowser();
});
afterAll(async () => {
  await browser?.close();
  await server?.close();
  await rm(outDir, { recursive: true });
});

async function open(width, options) {
  const page = await browser.newPage({
    viewport: { width, height: 720 },
    reducedMotion: 'reduce',
    ...options,
  });
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  onTestFinished(async () => {
    await page.close();
    expect(errors).toEqual([]);
  });
  await page.goto(server.resolvedUrls.local[0]);
  await page.getByRole('heading', { level: 1 }).waitFor();
  return page;
}

const button = (page, name) => page.getByRole('button', { name, exact: true });
const overflow = (page) =>
  page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth);
const style = (locator, name) =>
  locator.evaluate((element, name) => getComputedStyle(element)[name], name);
const expectFocus = (locator) =>
  expect.poll(() => locator.evaluate((element) => element === document.activeElement)).toBe(true);

test.each([
  ['light', 320],
  ['light', 1280],
  ['dark', 320],
  ['dark', 1280],
])('axe finds nothing and nothing overflows in %s at %i px', async (colorScheme, width) => {
  const page = await open(width, { colorScheme });
  await button(page, 'Continue').click();
  await button(page, 'Show a failure').click();
  await page.evaluate(() => scrollTo(0, 0));
  expect(await accessibilityViolations(page)).toEqual([]);
  expect(await overflow(page)).toBe(0);

  await page.getByText('Right to left').click();
  expect(await overflow(page)).toBe(0);

  await button(page, 'Remove').click();
  await page.getByRole('dialog').waitFor();
  expect(await accessibilityViolations(page)).toEqual([]);
});

test('the mode follows the device until it is toggled, and the theme can be replaced', async () => {
  const page = await open(1280);
  const ground = () => style(page.locator('body'), 'backgroundColor');
  expect(await ground()).toBe('rgb(250, 246, 240)');
  await page.emulateMedia({ colorScheme: 'dark' });
  expect(await ground()).toBe('rgb(25, 22, 20)');
  await button(page, 'Use light mode').click();
  await expect.poll(ground).toBe('rgb(250, 246, 240)');
  expect(await page.locator('html').getAttribute('data-theme')).toBe('light');

  await page.getByText('Another theme').click();
  await expect
    .poll(() => style(button(page, 'Continue'), 'backgroundColor'))
    .toBe('rgb(31, 95, 122)');
});

test('the navigation is a bar, a rail or a sidebar, on the side where reading starts', async () => {
  const page = await open(320);
  const boxAt = async (width) => {
    await page.setViewportSize({ width, height: 720 });
    return page.getByRole('navigation').boundingBox();
  };
  expect(await boxAt(320)).toEqual({ x: 0, y: 656, width: 320, height: 64 });
  expect(await boxAt(800)).toEqual({ x: 0, y: 0, width: 88, height: 720 });
  expect(await boxAt(1280)).toEqual({ x: 0, y: 0, width: 240, height: 720 });
  await page.getByText('Right to left').click();
  expect(await boxAt(1280)).toMatchObject({ x: 1040 });
});

test('the keyboard skips to the content, and gets its place back from a dialog and a toast', async () => {
  const page = await open(1280);
  await page.keyboard.press('Tab');
  expect(await style(page.getByRole('link', { name: 'Skip to content' }), 'outlineStyle')).toBe(
    'solid',
  );
  await page.keyboard.press('Enter');
  await expectFocus(page.getByRole('main'));

  const remove = button(page, 'Remove');
  await remove.press('Enter');
  await expectFocus(page.getByRole('dialog', { name: 'Remove this mug?' }));
  await page.keyboard.press('Escape');
  await expectFocus(remove);

  await remove.press('Enter');
  await page.getByRole('dialog').waitFor();
  await page.mouse.click(5, 5);
  await expectFocus(remove);

  await remove.press('Enter');
  await button(page, 'Remove it').press('Enter');
  await expectFocus(remove);
  await button(page, 'Undo').press('Enter');
  await page.getByText('Put back').waitFor();
  await expectFocus(remove);
});

test('a narrow list gives way to its detail, and focus follows', async () => {
  const page = await open(320);
  const order = button(page, 'Order 1042');
  await order.press('Enter');
  await expectFocus(page.getByRole('region', { name: 'Order details' }));
  expect(await order.isVisible()).toBe(false);
  await button(page, 'All orders').press('Enter');
  await expectFocus(order);

  await page.setViewportSize({ width: 1280, height: 720 });
  await order.press('Enter');
  await page.getByRole('heading', { name: 'Order 1042' }).waitFor();
  await expectFocus(order);
});

test('nothing moves for someone who asks for reduced motion', async () => {
  const page = await open(1280);
  const moving = () => page.evaluate(() => document.getAnimations().length);
  expect(await moving()).toBe(0);
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  expect(await moving()).toBeGreaterThan(0);
});
