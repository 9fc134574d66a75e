import type { IViolation } from 'dependency-cruiser';
import type { Cruise } from './run-cruiser.ts';
import type { Finding } from './finding.ts';
import { packageNameOf, type Workspace } from './workspace.ts';

/** dependency-cruiser's verdict, with the line of each import. */
export function findViolations(workspace: Workspace, { violations, imports }: Cruise): Finding[] {
  const { forbidden = [], required = [] } = workspace.configuration;
  const advice = new Map([...forbidden, ...required].map(({ name, comment }) => [name, comment]));
  const reached = new Set<string>();

  return violations.flatMap((violation): Finding | [] => {
    const { rule, from: file, to, type } = violation;
    // Package cycles are reported whole, from the imports themselves.
    if (rule.severity === 'ignore' || rule.name.startsWith('no-package-cycle:')) return [];
    const chain = (violation.via ?? violation.cycle ?? []).map(({ name }) => name);
    const next = type === 'reachability' ? chain[0] : to;
    const specifier =
      violation.unresolvedTo ?? imports[file]?.find(({ target }) => target === next)?.specifier;

    // One import can reach React by many ways, and one is enough to show.
    const id = JSON.stringify([rule.name, file, specifier ?? to]);
    if (reached.has(id)) return [];
    reached.add(id);

    const importer = workspace.ownerOf(file);
    const imported = workspace.ownerOf(next ?? to) ?? workspace.named(packageNameOf(to));
    const finding: Finding = {
      code: rule.name,
      severity: rule.severity === 'error' ? 'error' : 'warning',
      file,
      line: specifier === undefined ? 1 : workspace.lineOfImport(file, specifier),
      message: describe(violation, specifier, chain),
      fix: advice.get(rule.name) ?? 'See that rule in the dependency-cruiser configuration.',
      subject: specifier ?? '',
      hops:
        importer && imported && importer !== imported
          ? [{ from: importer.name, to: imported.name }]
          : [],
    };

    const home = workspace.packageOf(file);
    const isUndeclared =
      ['no-unresolved', 'no-undeclared-package'].includes(rule.name) &&
      home &&
      imported &&
      imported !== home &&
      !imported.host &&
      packageNameOf(specifier ?? '') &&
      !home.dependencies.includes(imported.name);
    if (!isUndeclared) return finding;
    return {
      ...finding,
      code: 'no-undeclared-package',
      message: `This file imports ${imported.name}, which ${home.name} does not declare.`,
      fix: `Add "${imported.name}": "workspace:*" to ${home.folder}/package.json, and install.`,
    };
  });
}

function describe(
  { type }: IViolation,
  specifier: string | undefined,
  chain: readonly string[],
): string {
  if (specifier === undefined) return 'This file breaks the rule.';
  const way = chain.map((path) => path.replace(/.*node_modules\//, '')).join(' → ');
  const isIndirect = type === 'cycle' || chain.length > 1;
  return `This file imports ${specifier}${isIndirect ? `, which leads on: ${way}` : ''}.`;
}
