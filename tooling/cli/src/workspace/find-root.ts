import { existsSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { UserError } from '../user-error.ts';

/** The real path of the nearest folder, from `start` upwards, that holds pnpm-workspace.yaml. */
export function findRoot(start: string = process.cwd()): string {
  for (let folder = realpathSync(start); ; folder = dirname(folder)) {
    if (existsSync(join(folder, 'pnpm-workspace.yaml'))) return folder;
    if (folder === dirname(folder)) break;
  }
  throw new UserError(
    `There is no pnpm-workspace.yaml in ${start} or above it.\nRun mortise inside a pnpm workspace.`,
  );
}
