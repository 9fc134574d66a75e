import type { Inspector } from '../inspect/inspector.ts';
import { plain, some } from '../printable.ts';
import { FactsCache } from '../sources/facts-cache.ts';
import { hasApps, readSources } from '../sources/read-sources.ts';
import { UserError } from '../user-error.ts';
import { configFiles } from '../workspace/file-names.ts';
import { isSourceFile } from '../workspace/paths.ts';
import { checkApps, type CheckedApp } from './check-apps.ts';
import { checkImports } from './check-imports.ts';
import { explainViolations } from './explain-violations.ts';
import { inOrder, type Finding } from './finding.ts';
import type { Rules } from './rules.ts';
import { runOwnRules } from './run-own-rules.ts';
import { Workspace } from './workspace.ts';

export interface Checked {
  readonly workspace: Workspace;
  readonly apps: readonly CheckedApp[];
  /** By file and line. */
  readonly findings: readonly Finding[];
}

/** Finds every fault under these rules. The apps load in `inspector`'s processes meanwhile. */
export async function checkUnder(
  rules: Rules,
  inspector: Inspector,
  useCache: boolean,
): Promise<Checked> {
  const { root, files, projects } = rules.layout;
  if (
    projects.length > 0 &&
    !files.some((file) => isSourceFile(file) && !configFiles.includes(file))
  ) {
    throw new UserError(
      `There is no source to check in ${root}, only projects of their own: ${plain(some(projects, 5).join(', '))}.\nRun mortise in each, or list them in the \`workspaces\` of package.json.`,
    );
  }
  const cache = useCache ? new FactsCache(root) : undefined;
  const workspace = new Workspace(
    rules,
    readSources(root, files, { cache, withCode: hasApps(rules.layout) }),
  );
  return finishCheck(workspace, inspector);
}

/** Checks the apps, the user's own rules and, unless their faults are given, the imports. */
export async function finishCheck(
  workspace: Workspace,
  inspector: Inspector,
  known?: readonly Finding[],
): Promise<Checked> {
  const { briefed, checked } = checkApps(workspace, inspector);
  const importFaults = known ?? checkImports(workspace);
  // dependency-cruiser keeps this thread busy, so the apps get what they need first.
  const [apps, own] = await Promise.all([checked, briefed.then(() => runOwnRules(workspace))]);
  const findings = inOrder([
    ...importFaults,
    ...explainViolations(workspace, own),
    ...onceEach(apps.flatMap((app) => app.findings)),
  ]);
  return { workspace, apps, findings };
}

/** A module that two apps share has its fault once. */
function onceEach(findings: readonly Finding[]): Finding[] {
  const same = Map.groupBy(findings, ({ code, file, line, message }) =>
    JSON.stringify([code, file, line, message]),
  );
  return [...same.values()].map((group) => ({
    ...(group.find(({ severity }) => severity === 'error') ?? group[0]!),
    apps: [...new Set(group.flatMap(({ apps = [] }) => apps))],
  }));
}
