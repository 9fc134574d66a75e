import { resolve } from 'node:path';
import { findExecutable, isExecutable } from './find-executable.js';

const commands = [
  // The same engine with no window around each page, at half the cost.
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
];

/**
 * The path of a Chromium to test with: `CHROME_PATH`, else one on PATH, else Playwright's download.
 * Rejects when `CHROME_PATH` is wrong, rather than testing in a browser that nobody asked for.
 *
 * @returns {Promise<string | undefined>}
 */
export async function findBrowser() {
  const chosen = process.env.CHROME_PATH;
  if (!chosen) return findExecutable(commands) ?? (await findPlaywrightBrowser());
  if (isExecutable(chosen)) return resolve(chosen);
  throw new Error(
    `CHROME_PATH is "${chosen}", which is not an executable file. ` +
      'Point it at a Chrome or Chromium program, or unset it to have one found for you.',
  );
}

async function findPlaywrightBrowser() {
  // Loaded late, because this package also runs before anything is installed.
  const playwright = await import('playwright-core').catch((error) => {
    if (error.code !== 'ERR_MODULE_NOT_FOUND') throw error;
  });
  const path = playwright?.chromium.executablePath();
  return path && isExecutable(path) ? path : undefined;
}
