import { Inspector } from '../inspect/inspector.ts';
import { Cache } from '../sources/cache.ts';
import { findRoot } from '../workspace/find-root.ts';
import type { Checked } from './check-workspace.ts';

/** Checks the workspace around the working directory. */
export async function checkHere(useCache: boolean): Promise<Checked> {
  const root = findRoot();
  const cache = new Cache(root, useCache);
  // The last run's apps load while the check itself does. A wrong guess is only thrown away.
  const inspector = new Inspector(root, cache.read('entries') as string[] | undefined);
  try {
    const { checkWorkspace } = await import('./check-workspace.ts');
    const checked = await checkWorkspace(root, useCache, inspector);
    cache.write(
      'entries',
      checked.workspace.packages.flatMap(({ entry }) => entry ?? []),
    );
    return checked;
  } finally {
    inspector.close();
  }
}
