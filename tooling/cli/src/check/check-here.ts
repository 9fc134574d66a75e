import type { Checked } from './check-workspace.ts';
import { UserError } from '../user-error.ts';
import { findRoot } from '../workspace/find-root.ts';

/** Checks the workspace around the working directory. dependency-cruiser is a peer, and slow to load. */
export async function checkHere(useCache: boolean): Promise<Checked> {
  const root = findRoot();
  try {
    import.meta.resolve('dependency-cruiser');
  } catch (cause) {
    throw new UserError(
      'This command needs dependency-cruiser.\nRun `pnpm add -Dw dependency-cruiser typescript`.',
      { cause },
    );
  }
  const { checkWorkspace } = await import('./check-workspace.ts');
  return checkWorkspace(root, useCache);
}
