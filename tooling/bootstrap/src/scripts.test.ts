import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { root } from './run.js';

const waitForever = 'console.error(`pid ${process.pid}`); setInterval(() => {}, 1000);';
const server = `for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => { console.log('closed'); process.exit(0); }); ${waitForever}`;

/** Runs real npm on a copy of the root scripts, with stand-ins for pnpm and the shop's server. */
function npm(script: string, { pnpm = '', main = server, PORT = '0' } = {}) {
  const cwd = mkdtempSync(join(tmpdir(), 'mortise checkout é '));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  for (const path of ['package.json', 'tooling/bootstrap/src'])
    cpSync(join(root, path), join(cwd, path), { recursive: true });
  const pinned = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).packageManager.slice(
    'pnpm@'.length,
  );
  const files = {
    'apps/shop-api/dist/main.js': main,
    'wait.js': `import { writeFileSync } from 'node:fs'; writeFileSync('waiting', String(process.pid)); ${waitForever}`,
    waiting: '',
    calls: '',
    'bin/depcruise': '#!/bin/sh\necho "$*"\nexit 3\n',
    'bin/pnpm': `#!/bin/sh\n[ "$1" = --version ] && echo ${pinned} && exit\necho "$*" >> calls\n${pnpm}\n`,
  };
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), text, { mode: 0o755 });
  }

  const PATH = [join(cwd, 'bin'), dirname(process.execPath), process.env.PATH].join(delimiter);
  const child = spawn('npm', script.split(' '), {
    cwd,
    detached: true,
    env: {
      PATH,
      PORT,
      HOME: cwd,
      CHROME_PATH: process.execPath,
      npm_config_update_notifier: 'false',
    },
  });
  const result = {
    pid: child.pid!,
    stdout: '',
    stderr: '',
    code: once(child, 'close').then(([code, signal]) => code ?? signal),
    read: (path: string) => readFileSync(join(cwd, path), 'utf8').trim(),
  };
  child.stdout.on('data', (text) => (result.stdout += text));
  child.stderr.on('data', (text) => (result.stderr += text));
  return result;
}

test.each([
  ['SIGTERM to npm alone', 1, 'SIGTERM'],
  ['SIGINT to npm alone', 1, 'SIGINT'],
  ['Ctrl-C', -1, 'SIGINT'],
])('%s stops the server, quietly', async (_, sign, signal) => {
  const start = npm('start');
  await expect.poll(() => start.stderr).toMatch(/pid \d+/);
  process.kill(sign * start.pid, signal);

  // On a busy machine npm's copy of Ctrl-C can arrive last, and then npm ends by that signal.
  expect(await start.code).toBeOneOf(sign < 0 ? [0, signal] : [0]);
  expect(start.stdout).toMatch(/closed\n$/);
  expect(start.stderr).toMatch(/^pid \d+\n$/);
  expect(start.read('calls')).toMatch(
    /^install --frozen-lockfile.*\nexec turbo run build --filter/,
  );
});

test('a signal during the build reaches its grandchildren, and no server starts', async () => {
  const start = npm('start', { pnpm: '[ "$1" = install ] || node wait.js; true' });
  await expect.poll(() => start.read('waiting')).not.toBe('');
  process.kill(start.pid, 'SIGTERM');

  // The grandchild holds the build's output open, so npm cannot end before it has.
  expect(await start.code).toBe(143);
  expect(start.stderr).toBe('');
});

test("a server that cannot start has the last word, and its exit code is npm's", async () => {
  const start = npm('start', { main: 'console.error("Port 3000 is in use."); process.exit(1);' });
  expect(await start.code).toBe(1);
  expect(start.stderr).toBe('Port 3000 is in use.\n');
});

test('a port in use is reported before anything is installed', async () => {
  await using other = createServer().listen(0, '127.0.0.1');
  await once(other, 'listening');
  const { port } = other.address() as AddressInfo;
  const start = npm('start', { PORT: String(port) });
  expect(await start.code).toBe(1);
  expect(start.stderr).toContain(`Port ${port} is in use`);
  expect(start.read('calls')).toBe('');
});

test("lint:deps installs if need be, passes arguments on, and has depcruise's output and exit code", async () => {
  const run = npm('run --silent lint:deps -- --metrics');
  expect(await run.code).toBe(3);
  expect(run.stdout).toBe('. --config .dependency-cruiser.js --output-type err-long --metrics\n');
  expect(run.read('calls')).toMatch(/^install/);
});

test('a failed install shows its output and builds nothing', async () => {
  const start = npm('start', { pnpm: 'echo "The lockfile is stale"; exit 1' });
  expect(await start.code).toBe(1);
  expect(start.stderr).toMatch(/^The lockfile is stale\n`pnpm install.*` failed/);
  expect(start.read('calls')).not.toContain('build');
});

test('npm test runs every check, and names the browser', async () => {
  const run = npm('test');
  expect(await run.code).toBe(0);
  expect(run.read('calls')).toMatch(
    /install.*format:check.*lint:unused.*lint\n.*typecheck.*mortise check.*build.*vitest run/s,
  );
  expect(run.stdout).toContain(`Browser tests use ${process.execPath}`);
});

test('npm test fails at the first check that fails', async () => {
  const run = npm('test', { pnpm: '[ "$2" != typecheck ]' });
  expect(await run.code).toBe(1);
  expect(run.read('calls')).toMatch(/typecheck$/);
  expect(run.stderr).toContain('`pnpm run typecheck` failed');
});
