import { findBrowser } from '@mortise/bootstrap';
import { chromium, type Browser } from 'playwright-core';

/** Starts a headless Chromium. Share one within a test file, and close it in `afterAll`. */
export async function launchBrowser(): Promise<Browser> {
  const executablePath = await findBrowser();
  if (!executablePath) {
    throw new Error(
      'Browser tests need Chrome or Chromium, and there is none on PATH or in Playwright’s cache. ' +
        'Run `npm test`, which installs one, or set CHROME_PATH.',
    );
  }
  return chromium.launch({
    executablePath,
    headless: true,
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-domain-reliability',
      '--disable-gpu',
      '--no-pings',
    ],
  });
}
