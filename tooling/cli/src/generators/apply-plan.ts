import { existsSync, mkdirSync, readdirSync, rmdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { UserError } from '../user-error.ts';
import { isSame, stateOf, type FileState, type Plan } from './plan.ts';
import { runPnpm, type Pnpm } from './run-pnpm.ts';

export interface ApplyOptions {
  readonly pnpm?: Pnpm;
  /** Arguments for pnpm, to run after the install. */
  readonly finish?: readonly string[];
}

const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const writtenByPnpm = ['pnpm-lock.yaml', 'pnpm-workspace.yaml'];
const install = ['install', '--prefer-offline', '--yes'];

/** Writes a plan and installs, as one step: a failure or Ctrl-C puts every file back. */
export async function applyPlan(
  plan: Plan,
  { pnpm = runPnpm, finish }: ApplyOptions = {},
): Promise<void> {
  const { root, changes } = plan;
  const stale = changes.find(({ path, before }) => !isSame(before, stateOf(join(root, path))));
  if (stale) throw new UserError(`${stale.path} has changed meanwhile. Run the command again.`);

  const touched = [...changes.map(({ path }) => path), ...writtenByPnpm];
  const originals = new Map(touched.map((path) => [join(root, path), stateOf(join(root, path))]));
  const modules = join(root, 'node_modules');
  const wasInstalled = existsSync(modules);
  const newFolders = wasInstalled ? [] : [modules];
  let hasRunPnpm = false;

  const stopping = new AbortController();
  const stop = (): void => stopping.abort();
  for (const signal of signals) process.on(signal, stop);
  try {
    // Deletions come last, so even a process that is killed outright loses no moved file.
    for (const { path, after } of changes.toSorted((a, b) => Number(!a.after) - Number(!b.after))) {
      const made = after && mkdirSync(dirname(join(root, path)), { recursive: true });
      if (made) newFolders.push(made);
      put(join(root, path), after);
    }
    if (!wasInstalled || touched.some((path) => path.endsWith('package.json'))) {
      hasRunPnpm = true;
      await pnpm(root, [...install, '--no-frozen-lockfile'], stopping.signal);
    }
    if (finish) await pnpm(root, finish, stopping.signal);
  } catch (cause) {
    for (const [path, state] of originals) if (!isSame(state, stateOf(path))) put(path, state);
    for (const folder of newFolders) rmSync(folder, { recursive: true, force: true });
    const isLinked =
      !(hasRunPnpm && wasInstalled) ||
      (await pnpm(root, [...install, '--frozen-lockfile']).then(
        () => true,
        () => false,
      ));
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new UserError(
      `${stopping.signal.aborted ? 'Stopped.' : reason}\nEvery file is as it was.` +
        (isLinked ? '' : ' node_modules may not be: run `pnpm install`.'),
      { cause },
    );
  } finally {
    for (const signal of signals) process.off(signal, stop);
  }

  for (const folder of plan.leftovers) {
    rmSync(join(root, folder), { recursive: true, force: true });
    pruneEmpty(root, dirname(folder));
  }
}

function put(path: string, state: FileState | undefined): void {
  if (state) writeFileSync(path, state.bytes, { mode: state.mode });
  else rmSync(path, { force: true });
}

function pruneEmpty(root: string, folder: string): void {
  const path = join(root, folder);
  if (folder === '.' || readdirSync(path).length > 0) return;
  rmdirSync(path);
  pruneEmpty(root, dirname(folder));
}
