import { Inspector } from '../inspect/inspector.ts';
import type { Checked } from './check-under.ts';

/** Finds every fault in the workspace around `folder`, running no factory. */
export async function checkWorkspace(folder: string, useCache: boolean): Promise<Checked> {
  // Loading an app takes longest, so its process starts before the rest of the check is even imported.
  const inspector = new Inspector({ prepare: true });
  try {
    const { findRoot } = await import('../workspace/find-root.ts');
    const { loadRules } = await import('./load-rules.ts');
    const rules = await loadRules(findRoot(folder));
    await inspector.start(rules);
    const { checkUnder } = await import('./check-under.ts');
    return await checkUnder(rules, inspector, useCache);
  } finally {
    inspector.close();
  }
}
