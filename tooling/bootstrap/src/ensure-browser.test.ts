import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { chooseInstallers, ensureBrowser, type Installer } from './ensure-browser.js';
import { findBrowser } from './find-browser.js';

// Playwright fixes its cache folder when it loads, and this machine may have a browser there.
vi.mock('playwright-core', () => ({
  chromium: { executablePath: () => join(folder, 'downloaded') },
}));

let folder: string;
let said: string[];
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'mortise browsers '));
  said = [];
  vi.stubEnv('PATH', folder).stubEnv('CHROME_PATH', undefined);
  vi.spyOn(console, 'log').mockImplementation((line) => said.push(line));
});
afterEach(() => {
  vi.unstubAllEnvs().restoreAllMocks();
  rmSync(folder, { recursive: true });
});

function program(name: string, mode = 0o755) {
  writeFileSync(join(folder, name), '', { mode });
  return join(folder, name);
}
const installer = (name: string, code: string): Installer => ({
  name,
  commands: [[process.execPath, '-e', code, join(folder, 'chromium')]],
});
const working = () =>
  installer('the working one', 'fs.writeFileSync(process.argv[1], "", { mode: 0o755 })');
const broken = () => installer('the broken one', 'process.exit(3)');

test("CHROME_PATH comes before PATH, and PATH before Playwright's download", async () => {
  expect(await findBrowser()).toBeUndefined();
  for (const name of ['downloaded', 'google-chrome'])
    expect(program(name)).toBe(await findBrowser());
  vi.stubEnv('CHROME_PATH', program('chosen'));
  expect(await findBrowser()).toBe(join(folder, 'chosen'));
});

test('a wrong CHROME_PATH is an error, even with a browser on PATH', async () => {
  program('chromium');
  for (const wrong of [join(folder, 'missing'), folder, program('notes', 0o644)]) {
    vi.stubEnv('CHROME_PATH', wrong);
    await expect(findBrowser()).rejects.toThrow(`CHROME_PATH is "${wrong}"`);
  }
});

test('nothing is installed when there is a browser', async () => {
  const path = program('chromium');
  expect(await ensureBrowser([broken()])).toBe(path);
  expect(said).toEqual([]);
});

test('installers are announced and tried in order until one works', async () => {
  expect(await ensureBrowser([broken(), working(), broken()])).toBe(join(folder, 'chromium'));
  expect(said).toEqual([
    expect.stringContaining('Installing the broken one'),
    expect.stringContaining('exit code 3'),
    expect.stringContaining('Installing the working one'),
  ]);
});

test('having no browser fails the run instead of skipping tests', async () => {
  await expect(ensureBrowser([broken()])).rejects.toThrow(/none could be installed.*CHROME_PATH/);
});

test('only root on a machine with apt installs system packages', () => {
  const plan = (isRoot: boolean, hasApt: boolean) =>
    chooseInstallers({ isRoot, hasApt })
      .flatMap(({ commands }) => commands.flat())
      .join(' ');
  expect(plan(true, true)).toMatch(/playwright-core install.*apt-get install.*chromium/);
  expect(plan(false, true)).not.toMatch(/apt-get|--with-deps/);
  expect(plan(true, false)).not.toMatch(/apt-get|--with-deps/);
});
