import { isTypeOnly, type Import } from '../imports/import-graph.ts';
import { withoutScheme } from '../resolve/resolver.ts';
import { findPackageManager } from '../workspace/package-manager.ts';
import { packageNameOf, prefixOf } from '../workspace/paths.ts';
import type { CycleStep, Finding } from './finding.ts';
import type { Violation } from './rule-evaluator.ts';
import type { Workspace } from './workspace.ts';

/** Turns violations into faults: one for each import, however many ways it leads on. */
export function explainViolations(
  workspace: Workspace,
  violations: readonly Violation[],
): Finding[] {
  const seen = new Set<string>();
  return violations.flatMap((violation) => {
    const {
      rule,
      file,
      chain: [first],
    } = violation;
    const ids = [`by ${first?.specifier}`, `to ${first?.target}`].map(
      (each) => `${rule.name}\0${file}\0${each}`,
    );
    if (ids.some((id) => seen.has(id))) return [];
    for (const id of ids) seen.add(id);
    return explain(workspace, violation);
  });
}

function explain(workspace: Workspace, violation: Violation): Finding {
  const { rule, file, chain, isCycle } = violation;
  const [first] = chain;
  const importer = workspace.ownerOf(file);
  const imported = first && workspace.targetOf(first);
  const finding: Finding = {
    code: rule.name,
    severity: rule.severity === 'error' ? 'error' : 'warning',
    file,
    line: first?.line ?? 1,
    message: describe(violation),
    fix: rule.comment ?? 'See that rule in the dependency-cruiser configuration.',
    subject: first ? withoutScheme(first.specifier) : '',
    hops:
      importer && imported && importer !== imported
        ? [{ from: importer.name, to: imported.name }]
        : [],
    ...(isCycle && {
      cycle: chain.flatMap((each, index) => placesOf(workspace, chain.at(index - 1)!.target, each)),
    }),
  };

  const home = workspace.packageOf(file);
  const isUndeclared =
    ['no-unresolved', 'no-undeclared-package'].includes(rule.name) &&
    home &&
    imported &&
    imported !== home &&
    !imported.host &&
    packageNameOf(first.specifier) &&
    !home.dependencies.includes(imported.name);
  if (!isUndeclared) return finding;
  const { workspaceRange } = findPackageManager(workspace.root);
  return {
    ...finding,
    code: 'no-undeclared-package',
    message: `This file imports ${imported.name}, which ${home.name} does not declare.`,
    fix: `Add "${imported.name}": "${workspaceRange}" to ${prefixOf(home.folder)}package.json, and install.`,
  };
}

/** Each way in which a file writes an import of one target. */
function placesOf(workspace: Workspace, file: string, { target }: Import): CycleStep[] {
  const imports = workspace.graph.get(file) ?? [];
  return imports
    .filter((each) => each.target === target)
    .map((each) => ({ file, subject: each.specifier, target, isTypeOnly: isTypeOnly(each) }));
}

function describe({ chain, isCycle }: Violation): string {
  const [first] = chain;
  if (!first) return 'This file breaks the rule.';
  const way = chain.map(({ target }) => target.replace(/.*node_modules\//, '')).join(' → ');
  if (isCycle || chain.length > 1)
    return `This file imports ${first.specifier}, which leads on: ${way}.`;
  const isHidden = first.way === 'alias' || first.specifier.includes('*');
  return `This file imports ${first.specifier}${isHidden ? `, which leads to ${way}` : ''}.`;
}
