import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { globSync, readFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { checkout, packs, run, scratchFolder } from '@mortise/packaging';
import { accessibilityViolations, launchBrowser } from '@mortise/test-browser';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';

// The tests are the steps of one story, in one workspace.
const scratch = await scratchFolder();
const root = join(scratch, 'Mon café');
const inRoot = (...command) => run(root, ...command);
const mortise = (...args) => inRoot('node', 'node_modules/@mortise/cli/bin/mortise.js', ...args);
const status = () => inRoot('git', 'status', '--porcelain');
const read = (pattern) =>
  globSync(pattern, { cwd: root }).map((path) => ({
    path,
    text: readFileSync(join(root, path), 'utf8'),
  }));

beforeAll(async () => {
  const bin = join(checkout, 'tooling/cli/bin/mortise.js');
  await run(scratch, 'node', '--conditions=@mortise/source', bin, 'create', root, '--kit', packs);
  await inRoot('git', 'init');
  await inRoot('git', 'add', '.');
  const settings = ['user.name=Sample', 'user.email=sample@example.com', 'commit.gpgsign=false'];
  await inRoot('git', ...settings.flatMap((each) => ['-c', each]), 'commit', '--message=Start');
}, 600_000);
afterAll(() => rm(scratch, { recursive: true, force: true }));

it('changes nothing in a dry run or a refusal', async () => {
  expect(await mortise('create', 'next', '--kit', 'vendor', '--dry-run')).toContain('.gitignore');
  await expect(mortise('remove', 'd-steps')).rejects.toThrow(/f-checklist.*f-step\//s);
  expect(await status()).toBe('');
});

it('adds and extracts modules, and passes every check', async () => {
  await mortise('add', 'feature', '3d-viewer', '--yes', '--app', 'web');
  await mortise('add', 'data', 'class', '--folder');
  await mortise('extract', 'd-class');
  await mortise('add', 'feature', 'notes', '--folder');

  expect(await inRoot('pnpm', 'verify')).toMatch(/Tests.*6 passed/);
  const feature = read('packages/features/f-3d-viewer/{*.json,src/*}')
    .filter(({ path }) => !path.includes('.test.'))
    .map(({ text }) => text);
  expect(feature).toHaveLength(6);
  expect(feature.join('').match(/\n/g).length).toBeLessThan(60);
});

it('runs in a browser, with the devtools in development only', async () => {
  const vite = ['node_modules/vite/bin/vite.js', '--host', '127.0.0.1', '--port', '0'];
  const env = { ...process.env, NODE_ENV: 'development' };
  const server = spawn('node', vite, { cwd: join(root, 'apps/web'), env });
  const closed = once(server, 'close');
  onTestFinished(() => (server.kill(), closed));
  let printed = '';
  server.stdout.on('data', (text) => (printed += stripVTControlCharacters(String(text))));
  const address = () => /http:\S+:\d+\//.exec(printed)?.[0];
  await expect.poll(address, { timeout: 60_000 }).toBeDefined();

  await using browser = await launchBrowser();
  const page = await browser.newPage({ reducedMotion: 'reduce' });
  page.setDefaultTimeout(120_000);
  await page.goto(address());
  await page.getByRole('link', { name: 'Add a feature' }).click();
  await page.getByText('Done', { exact: true }).click();
  await page.getByRole('link', { name: 'All steps' }).click();
  await page.getByText('You have done 1 of 4').waitFor();
  expect(await accessibilityViolations(page)).toEqual([]);
  for (const name of ['3d viewer', 'Notes']) {
    await page.getByRole('link', { name }).click();
    await page.getByRole('heading', { name }).waitFor();
  }

  await page.getByRole('button', { name: 'Devtools' }).waitFor();
  const bundle = read('apps/web/dist/assets/*.js').map(({ text }) => text);
  expect(bundle.join('')).toContain('Everything is wired');
  expect(bundle.join('')).not.toContain('Devtools');
});

it('removes them, and leaves no difference', async () => {
  expect(await status()).toContain('pnpm-lock.yaml');
  for (const module of ['f-3d-viewer', 'notes', 'd-class']) await mortise('remove', module);
  expect(await status()).toBe('');
  expect(globSync(['packages/*/*', 'apps/web/src/modules'], { cwd: root })).toHaveLength(3);
});
