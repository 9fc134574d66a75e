import { existsSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { UserError } from '../user-error.ts';
import { configFiles } from './file-names.ts';
import { readMemberGlobs } from './member-globs.ts';
import { lockfiles } from './package-manager.ts';
import { fromRoot } from './paths.ts';

const marksOfProject = [...configFiles, ...Object.values(lockfiles).flat(), '.git'];

/**
 * The real path of the workspace or the lone app around `start`. An app with a lockfile, rules or
 * a repository of its own stands alone, unless the workspace above it lists it.
 */
export function findRoot(start: string = process.cwd()): string {
  let nearest: string | undefined;
  let project: string | undefined;
  for (let folder = realpathSync(start); ; folder = dirname(folder)) {
    const has = (file: string): boolean => existsSync(join(folder, file));
    const members = readMemberGlobs(folder);
    if (members) return project && !members.matches(fromRoot(folder, project)) ? project : folder;
    if (has('package.json')) {
      nearest ??= folder;
      if (marksOfProject.some(has)) project ??= folder;
    }
    if (folder === dirname(folder)) break;
  }
  const root = project ?? nearest;
  if (root) return root;
  throw new UserError(
    `There is no package.json in ${start} or above it.\nRun mortise inside a pnpm workspace, a workspace of npm, yarn or bun, or an app.`,
  );
}
