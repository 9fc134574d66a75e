import assert from 'node:assert/strict';
import { gzipSync } from 'node:zlib';
import type { Page } from '@mortise/test-browser';

/**
 * Waits until a first visit to the shop's home page has settled, and adds up its scripts, each
 * gzipped by itself: the entry, preloaded and lazy chunks, and those inside the HTML.
 */
export async function weighFirstPage(page: Page): Promise<number> {
  // The last to arrive: other features fill these slots, with code and words of their own.
  await page
    .getByRole('button', { name: /Favourite/ })
    .first()
    .waitFor();
  await page.locator('select:enabled').nth(1).waitFor();
  await page.waitForLoadState('networkidle');

  const scripts = await page.evaluate(() =>
    Promise.all([
      ...Array.from(document.scripts, async ({ text }) => text),
      ...performance
        .getEntriesByType('resource')
        .filter(({ name }) => new URL(name).pathname.endsWith('.js'))
        .map(async ({ name }) => (await fetch(name)).text()),
    ]),
  );
  assert.ok(
    scripts.some((code) => code.includes('createRoot')),
    'The entry was not among the scripts.',
  );
  return scripts.filter(Boolean).reduce((sum, code) => sum + gzipSync(code).length, 0);
}
