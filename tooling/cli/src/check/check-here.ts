import type { Checked } from './check-workspace.ts';
import { findRoot } from '../workspace/find-root.ts';
import { assertCruiser } from './workspace.ts';

/** Checks the workspace around the working directory. */
export async function checkHere(useCache: boolean): Promise<Checked> {
  const root = findRoot();
  assertCruiser();
  const { checkWorkspace } = await import('./check-workspace.ts');
  return checkWorkspace(root, useCache);
}
