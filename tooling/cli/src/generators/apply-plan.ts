import { existsSync, mkdirSync, readdirSync, rmdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { UserError } from '../user-error.ts';
import {
  findPackageManager,
  lockfiles,
  type PackageManager,
} from '../workspace/package-manager.ts';
import { isSame, stateOf, type FileState, type Plan } from './plan.ts';
import { toolFolders } from './project.ts';
import { installCommand, runPackageManager, type Runner } from './run-package-manager.ts';

export interface ApplyOptions {
  readonly run?: Runner;
  /** Whether to install if a package.json changes, or if nothing is installed. It does unless told. */
  readonly install?: boolean;
  /** Arguments for the package manager, to run after the install. */
  readonly finish?: readonly string[];
}

const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const writtenByInstall = [...Object.values(lockfiles).flat(), 'pnpm-workspace.yaml'];

/**
 * Writes a plan and installs, as one step: a failure or Ctrl-C puts every file back. Returns the
 * files that it found in its leftovers and did not plan for, which stay where they are.
 */
export async function applyPlan(
  plan: Plan,
  { run = runPackageManager, install = true, finish }: ApplyOptions = {},
): Promise<string[]> {
  const { root, changes } = plan;
  const stale = changes.find(({ path, before }) => !isSame(before, stateOf(join(root, path))));
  if (stale) throw new UserError(`${stale.path} has changed meanwhile. Run the command again.`);

  const touched = [...changes.map(({ path }) => path), ...(install ? writtenByInstall : [])];
  const originals = new Map(touched.map((path) => [join(root, path), stateOf(join(root, path))]));
  const modules = join(root, 'node_modules');
  const wasInstalled = existsSync(modules) || existsSync(join(root, '.pnp.cjs'));
  const newFolders = wasInstalled ? [] : [modules];
  let manager: PackageManager | undefined;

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
    if (install && (!wasInstalled || touched.some((path) => path.endsWith('package.json')))) {
      // Only now, since a new workspace's files say which it is.
      manager = findPackageManager(root);
      await run(root, installCommand(manager, false), stopping.signal);
      if (finish) await run(root, [manager.name, ...finish], stopping.signal);
    }
  } catch (cause) {
    // An install takes long enough for someone to save a file.
    const edited = changes
      .filter(({ path, before, after }) => {
        const now = stateOf(join(root, path));
        return manager && before && !isSame(now, before) && !isSame(now, after);
      })
      .map(({ path }) => path);
    for (const path of edited) originals.delete(join(root, path));
    for (const [path, state] of originals) if (!isSame(state, stateOf(path))) put(path, state);
    for (const folder of newFolders) rmSync(folder, { recursive: true, force: true });
    const isLinked =
      !(manager && wasInstalled) ||
      (await run(root, installCommand(manager, true)).then(
        () => true,
        () => false,
      ));
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new UserError(
      `${stopping.signal.aborted ? 'Stopped.' : reason}\nEvery file is as it was` +
        (edited.length > 0
          ? `, apart from ${edited.join(', ')}, which changed meanwhile. Undo this command's edits there by hand.`
          : '.') +
        (isLinked ? '' : ` node_modules may not be: run \`${manager?.name} install\`.`),
      { cause },
    );
  } finally {
    for (const signal of signals) process.off(signal, stop);
  }

  return plan.leftovers.flatMap((folder) => {
    for (const name of toolFolders)
      rmSync(join(root, folder, name), { recursive: true, force: true });
    return sweep(root, folder);
  });
}

/** Deletes the empty folders in and around `folder`, and lists the files that are left in it. */
function sweep(root: string, folder: string): string[] {
  if (!existsSync(join(root, folder))) return [];
  const left = readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = `${folder}/${entry.name}`;
    return entry.isDirectory() ? sweep(root, path) : path;
  });
  pruneEmpty(root, folder);
  return left;
}

function put(path: string, state: FileState | undefined): void {
  if (state) writeFileSync(path, state.bytes, { mode: state.mode });
  else rmSync(path, { force: true });
}

function pruneEmpty(root: string, folder: string): void {
  const path = join(root, folder);
  if (folder === '.' || !existsSync(path) || readdirSync(path).length > 0) return;
  rmdirSync(path);
  pruneEmpty(root, dirname(folder));
}
