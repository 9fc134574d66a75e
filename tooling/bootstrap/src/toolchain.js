import {
  existsSync,
  linkSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { delimiter, join } from 'node:path';
import { onlyCommandError, root, run } from './run.js';

const nodeVersion = '24.21.0';

/** @typedef {{ tool: 'node' | 'pnpm', name: string, version: string }} Download */

/** Puts a Node and a pnpm that fit on PATH, fetching only what is missing into `.toolchain/`. */
export async function ensureToolchain() {
  process.env.TURBO_TELEMETRY_DISABLED = '1';
  const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const local = { node: await versionOf('node'), pnpm: await versionOf('pnpm') };
  for (const download of chooseDownloads(local, packageManager)) {
    const folder = join(root, '.toolchain', `${download.name}@${download.version}`);
    if (!existsSync(folder)) await fetchInto(folder, download);
    const bin = binFolder(folder, download);
    if (download.tool === 'pnpm' && process.platform !== 'win32') replacePlaceholder(folder, bin);
    process.env.PATH = [bin, process.env.PATH].join(delimiter);
  }
}

/**
 * Until its install script runs, the pnpm package's `pnpm` is a script with no shebang, which a
 * shell can start and Turborepo cannot. This puts the real program in its place.
 *
 * @param {string} folder
 * @param {string} bin
 */
function replacePlaceholder(folder, bin) {
  const program = join(bin, 'pnpm');
  const placeholder = join(folder, 'node_modules', 'pnpm', 'pnpm');
  if (statSync(placeholder).ino === statSync(program).ino) return;
  const staging = `${placeholder}-${process.pid}`;
  linkSync(program, staging);
  renameSync(staging, placeholder);
}

/**
 * The npm packages that make up for the local tools that do not fit.
 *
 * @param {{ node?: string, pnpm?: string }} local What each prints for `--version`.
 * @param {string} packageManager The field of that name in the root package.json.
 * @param {{ platform: string, arch: string }} [machine]
 * @returns {Download[]}
 */
export function chooseDownloads(local, packageManager, { platform, arch } = process) {
  const pnpmVersion = packageManager.replace(/^pnpm@|\+.*$/g, '');
  /** @type {Download[]} */
  const downloads = [];
  if (!nodeFits(local.node)) {
    // The `node` package gets one of these through an install script, which npm may refuse to run.
    const prefix = platform === 'darwin' && arch === 'arm64' ? 'node-bin' : 'node';
    const name = `${prefix}-${platform === 'win32' ? 'win' : platform}-${arch}`;
    downloads.push({ tool: 'node', name, version: nodeVersion });
  }
  if (local.pnpm !== pnpmVersion)
    downloads.push({ tool: 'pnpm', name: 'pnpm', version: pnpmVersion });
  return downloads;
}

/**
 * The range is what the code (`await using`) and every development tool, jsdom the strictest, support.
 *
 * @param {string} [version]
 */
function nodeFits(version = '') {
  const [major = 0, minor = 0] = version.replace(/^v/, '').split('.').map(Number);
  return major >= 26 || (major === 24 && minor >= 15);
}

/** @param {string} program */
async function versionOf(program) {
  const printed = await run([program, '--version'], { quiet: true }).catch(onlyCommandError);
  return typeof printed === 'string' ? printed.trim() : undefined;
}

/**
 * @param {string} folder
 * @param {Download} download
 */
async function fetchInto(folder, { tool, name, version }) {
  console.error(
    `Fetching ${tool} ${version} into .toolchain/, as this machine has none that fits…`,
  );
  mkdirSync(join(folder, '..'), { recursive: true });
  // The folder gets its name last, so an interrupted download is never taken for a whole one.
  const staging = mkdtempSync(`${folder}-`);
  try {
    writeFileSync(join(staging, 'package.json'), '{ "private": true }\n');
    const flags = [
      '--prefix=.',
      '--ignore-scripts',
      '--include=optional',
      '--no-audit',
      '--no-fund',
    ];
    await run(['npm', 'install', ...flags, `${name}@${version}`], { cwd: staging, quiet: true });
    // Another run may have finished the same download meanwhile.
    if (!existsSync(folder)) renameSync(staging, folder);
  } finally {
    rmSync(staging, { recursive: true, force: true });
  }
}

/**
 * @param {string} folder
 * @param {Download} download
 */
function binFolder(folder, { tool, name }) {
  if (tool === 'node') return join(folder, 'node_modules', name, 'bin');
  // pnpm's program comes in an optional dependency, of which npm installs this machine's.
  const scope = join(folder, 'node_modules', '@pnpm');
  const program = existsSync(scope) && readdirSync(scope).find((each) => each.startsWith('exe.'));
  if (program) return join(scope, program);
  throw new Error(
    `pnpm has no build for ${process.platform}-${process.arch}. See https://pnpm.io/installation.`,
  );
}
