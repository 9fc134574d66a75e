import { Inspector } from '../inspect/inspector.ts';
import { FactsCache } from '../sources/facts-cache.ts';
import { readSources } from '../sources/read-sources.ts';
import { checkApps, type CheckedApp } from './check-apps.ts';
import { checkImports } from './check-imports.ts';
import { explainViolations } from './explain-violations.ts';
import { inOrder, type Finding } from './finding.ts';
import { loadRules } from './load-rules.ts';
import type { Rules } from './rules.ts';
import { runOwnRules } from './run-own-rules.ts';
import { Workspace } from './workspace.ts';

export interface Checked {
  readonly workspace: Workspace;
  readonly apps: readonly CheckedApp[];
  /** By file and line. */
  readonly findings: readonly Finding[];
}

/** Finds every fault in the workspace at `root`, running no factory. */
export async function checkWorkspace(root: string, useCache: boolean): Promise<Checked> {
  return checkUnder(await loadRules(root), useCache);
}

export async function checkUnder(rules: Rules, useCache: boolean): Promise<Checked> {
  const { root } = rules.layout;
  // The apps load in processes of their own, while this one reads the sources.
  const inspector = new Inspector(rules);
  try {
    await inspector.started;
    const cache = useCache ? new FactsCache(root) : undefined;
    const workspace = new Workspace(rules, readSources(root, rules.layout.files, cache));
    return await finishCheck(workspace, inspector, () => checkImports(workspace));
  } finally {
    inspector.close();
  }
}

/** Adds what takes longer to the faults of the import graph: the apps, and the user's own rules. */
export async function finishCheck(
  workspace: Workspace,
  inspector: Inspector,
  importFaults: () => readonly Finding[],
): Promise<Checked> {
  const { briefed, checked } = checkApps(workspace, inspector);
  const [apps, faults] = await Promise.all([
    checked,
    briefed.then(async () => [
      ...importFaults(),
      ...explainViolations(workspace, await runOwnRules(workspace)),
    ]),
  ]);
  const findings = inOrder([...faults, ...onceEach(apps.flatMap((app) => app.findings))]);
  return { workspace, apps, findings };
}

/** A module that two apps share has its fault once. */
function onceEach(findings: readonly Finding[]): Finding[] {
  const same = Map.groupBy(findings, ({ code, file, line, message }) =>
    JSON.stringify([code, file, line, message]),
  );
  return [...same.values()].map((group) => ({
    ...group[0]!,
    apps: [...new Set(group.flatMap(({ apps = [] }) => apps))],
  }));
}
