import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { constants } from 'node:os';
import { fileURLToPath } from 'node:url';

/** The root of the checkout. */
export const root = fileURLToPath(new URL('../../..', import.meta.url));

/** @typedef {readonly [program: string, ...args: string[]]} Command */

const windows = process.platform === 'win32';

/** A command that ended badly. */
class CommandError extends Error {
  /**
   * @param {Command} command
   * @param {string} reason
   * @param {string} output What it printed, unless the user has seen that already.
   */
  constructor(command, reason, output) {
    super(`${output}\`${command.join(' ')}\` ${reason}.`);
  }
}

/** Unwinds the script after a signal. It is not a fault, so nothing is printed. */
class Stopped extends Error {}

/** @type {NodeJS.Signals | undefined} */
let stoppedBy;
/** @type {((signal: NodeJS.Signals) => void) | undefined} */
let stopChild;

/**
 * Runs a script: passes signals on to its current command, waits for that to end, and turns a
 * failure into a message and an exit code.
 *
 * @param {() => Promise<void>} script
 */
export async function main(script) {
  for (const signal of /** @type {const} */ (['SIGINT', 'SIGTERM', 'SIGHUP'])) {
    process.on(signal, () => {
      stoppedBy ??= signal;
      stopChild?.(signal === 'SIGHUP' ? 'SIGTERM' : signal);
    });
  }
  try {
    await script();
  } catch (error) {
    if (!stoppedBy) console.error(error instanceof Error ? error.message : error);
    process.exitCode = stoppedBy ? signalExitCode(stoppedBy) : 1;
  }
}

/**
 * Runs a command to its end, and rejects with a `CommandError` when it fails.
 *
 * @param {Command} command
 * @param {{ cwd?: string, quiet?: boolean }} [options] `quiet` holds the output back, unless it fails.
 * @returns {Promise<string>} The standard output of a quiet command.
 */
export async function run(command, { cwd = root, quiet = false } = {}) {
  throwIfStopped();
  const output = quiet ? 'pipe' : 'inherit';
  // A process group of its own lets one signal reach everything that the command starts.
  const child = launch(command, { cwd, stdio: ['ignore', output, output], detached: !windows });
  stopChild = (signal) =>
    windows || !child.pid ? child.kill(signal) : signalGroup(child.pid, signal);

  let stdout = '';
  let printed = '';
  child.stdout?.setEncoding('utf8').on('data', (text) => (stdout += text));
  for (const stream of [child.stdout, child.stderr]) {
    stream?.setEncoding('utf8').on('data', (text) => (printed += text));
  }

  const code = await exitCodeOf(child, command);
  throwIfStopped();
  if (code !== 0) throw new CommandError(command, `failed with exit code ${code}`, printed);
  return stdout;
}

/**
 * Runs a program that reports its own errors and shuts itself down, and takes over its exit code.
 * It stays in this process group, so whoever kills the group leaves nothing behind.
 *
 * @param {Command} command
 * @param {string} [cwd]
 * @returns {Promise<NodeJS.Signals | null>} The signal that ended it, if one did.
 */
export async function handOver(command, cwd = root) {
  throwIfStopped();
  const child = launch(command, { cwd, stdio: 'inherit' });
  stopChild = (signal) => child.kill(signal);
  process.exitCode = await exitCodeOf(child, command);
  return child.signalCode;
}

/**
 * Hands over to a server, for which being stopped is a good end.
 *
 * @param {Command} command
 */
export async function serve(command) {
  // Ctrl-C reaches the server more than once, and a repeat can land as it exits. That is no failure.
  if ((await handOver(command)) === stoppedBy) process.exitCode = 0;
}

/**
 * Lets a caller carry on after a failed command, but not after a signal.
 *
 * @param {unknown} error
 * @returns {CommandError}
 */
export function onlyCommandError(error) {
  if (error instanceof CommandError) return error;
  throw error;
}

/**
 * @param {import('node:child_process').ChildProcess} child
 * @param {Command} command
 * @returns {Promise<number>}
 */
async function exitCodeOf(child, command) {
  try {
    const [code, signal] = await once(child, 'close');
    return code ?? signalExitCode(signal);
  } catch (error) {
    throw new CommandError(command, `could not start (${String(error)})`, '');
  } finally {
    stopChild = undefined;
  }
}

/**
 * @param {Command} command
 * @param {import('node:child_process').SpawnOptions} options
 */
function launch(command, options) {
  // On Windows, npm, pnpm and the installed tools are batch files, which only a shell runs.
  return windows && command[0] !== 'node'
    ? spawn(command.map(quoteForWindows).join(' '), { ...options, shell: true })
    : spawn(command[0], command.slice(1), options);
}

function throwIfStopped() {
  if (stoppedBy) throw new Stopped();
}

/**
 * @param {number} leader
 * @param {NodeJS.Signals} signal
 */
function signalGroup(leader, signal) {
  try {
    process.kill(-leader, signal);
  } catch {
    // The group has ended already.
  }
}

/** @param {NodeJS.Signals} signal */
function signalExitCode(signal) {
  return 128 + constants.signals[signal];
}

/** @param {string} word */
function quoteForWindows(word) {
  return /^[\w@/:=.-]+$/.test(word) ? word : `"${word}"`;
}
