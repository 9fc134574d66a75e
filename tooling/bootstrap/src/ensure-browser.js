import { fileURLToPath } from 'node:url';
import { findBrowser } from './find-browser.js';
import { findExecutable } from './find-executable.js';
import { onlyCommandError, run } from './run.js';

/** @typedef {{ name: string, commands: import('./run.js').Command[] }} Installer */

const packageFolder = fileURLToPath(new URL('..', import.meta.url));

/**
 * The ways to install a browser, in the order to try them. It never asks for a password.
 *
 * @param {{ isRoot: boolean, hasApt: boolean }} machine
 * @returns {Installer[]}
 */
export function chooseInstallers({ isRoot, hasApt }) {
  const mayUseApt = isRoot && hasApt;
  // A bare server lacks the system libraries that Playwright's Chromium loads.
  const libraries = mayUseApt ? ['--with-deps'] : [];
  /** @type {Installer} */
  const playwright = {
    name: "Playwright's Chromium",
    commands: [
      ['pnpm', 'exec', 'playwright-core', 'install', '--no-shell', ...libraries, 'chromium'],
    ],
  };
  /** @type {Installer} */
  const debian = {
    name: "Debian's headless Chromium",
    commands: [
      ['apt-get', 'update'],
      [
        'env',
        'DEBIAN_FRONTEND=noninteractive',
        'apt-get',
        'install',
        '--yes',
        '--no-install-recommends',
        'chromium-headless-shell',
      ],
    ],
  };
  return mayUseApt ? [playwright, debian] : [playwright];
}

/**
 * The path of a browser to test with, which is installed first if there is none.
 *
 * @param {Installer[]} [installers]
 * @returns {Promise<string>}
 */
export async function ensureBrowser(
  installers = chooseInstallers({
    isRoot: process.getuid?.() === 0,
    hasApt: findExecutable(['apt-get']) !== undefined,
  }),
) {
  let browser = await findBrowser();
  for (const { name, commands } of installers) {
    if (browser) break;
    console.log(`There is no browser for the tests. Installing ${name}…`);
    try {
      for (const command of commands) await run(command, { cwd: packageFolder });
      browser = await findBrowser();
    } catch (error) {
      console.log(onlyCommandError(error).message);
    }
  }
  if (browser) return browser;
  throw new Error(
    'The tests need a browser, and none could be installed. ' +
      'Install Chrome or Chromium, then put it on PATH or set CHROME_PATH to it.',
  );
}
