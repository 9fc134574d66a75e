import { Inspector } from '../inspect/inspector.ts';
import { checkApps, type CheckedApp } from './check-apps.ts';
import { cruise } from './cruise.ts';
import { findBlindSpots } from './find-blind-spots.ts';
import { findPackageCycles } from './find-package-cycles.ts';
import { findUnusedDependencies } from './find-unused-dependencies.ts';
import { findViolations } from './find-violations.ts';
import type { Finding } from './finding.ts';
import { collapse, withDeclared } from './package-graph.ts';
import type { Cruise } from './run-cruiser.ts';
import { Workspace } from './workspace.ts';

export interface Checked {
  readonly workspace: Workspace;
  readonly cruise: Cruise;
  readonly apps: readonly CheckedApp[];
  /** By file and line. */
  readonly findings: readonly Finding[];
}

/** Finds every fault in the workspace at `root`, running no factory. */
export async function checkWorkspace(
  root: string,
  useCache: boolean,
  inspector = new Inspector(root),
): Promise<Checked> {
  const workspace = await Workspace.open(root, useCache);
  const { briefed, checked } = checkApps(workspace, inspector);
  const [apps, { cruised, faults }] = await Promise.all([
    checked,
    checkImports(workspace, briefed),
  ]);
  const findings = [...faults, ...onceEach(apps.flatMap((app) => app.findings))].toSorted(
    (a, b) => a.file.localeCompare(b.file, 'en') || a.line - b.line,
  );
  return { workspace, cruise: cruised, apps, findings };
}

async function checkImports(
  workspace: Workspace,
  ready: Promise<unknown>,
): Promise<{ cruised: Cruise; faults: Finding[] }> {
  const cruised = await cruise(workspace, ready);
  const imported = collapse(workspace, cruised);
  const faults = [
    ...findViolations(workspace, cruised),
    ...findBlindSpots(workspace, cruised),
    ...findPackageCycles(workspace, withDeclared(workspace, imported)),
    ...findUnusedDependencies(workspace, imported),
  ];
  return { cruised, faults };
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
