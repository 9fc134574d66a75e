import { checkApps, type CheckedApp } from './check-apps.ts';
import { cruise, type Cruise } from './cruise.ts';
import { findBlindSpots } from './find-blind-spots.ts';
import { findPackageCycles } from './find-package-cycles.ts';
import { findUnusedDependencies } from './find-unused-dependencies.ts';
import { findViolations } from './find-violations.ts';
import type { Finding } from './finding.ts';
import { collapse, withDeclared } from './package-graph.ts';
import { Workspace } from './workspace.ts';

export interface Checked {
  readonly workspace: Workspace;
  readonly cruise: Cruise;
  readonly apps: readonly CheckedApp[];
  /** By file and line. */
  readonly findings: readonly Finding[];
}

/** Finds every fault in the workspace at `root`, running no factory. */
export async function checkWorkspace(root: string, useCache: boolean): Promise<Checked> {
  const workspace = await Workspace.open(root, useCache);
  const [apps, cruised] = await checkApps(workspace, () => cruise(workspace));
  const imported = collapse(workspace, cruised);
  const findings = [
    ...findViolations(workspace, cruised),
    ...findBlindSpots(workspace, cruised),
    ...findPackageCycles(workspace, withDeclared(workspace, imported)),
    ...findUnusedDependencies(workspace, imported),
    ...onceEach(apps.flatMap((app) => app.findings)),
  ].toSorted((a, b) => a.file.localeCompare(b.file, 'en') || a.line - b.line);
  return { workspace, cruise: cruised, apps, findings };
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
