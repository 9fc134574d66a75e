import type { WorkspacePackage } from '../workspace/read-workspace.ts';
import type { Finding } from './finding.ts';
import type { PackageGraph } from './package-graph.ts';
import type { Workspace } from './workspace.ts';

// Files that can name a package with no import: `extends` in a tsconfig, `@import` in CSS.
const configOrStyle = /\.(?:jsonc?|ya?ml|[sp]?css|less|html)$|\.config\.[^./]+$/;

/** Workspace packages that a package.json lists for nothing. */
export function findUnusedDependencies(workspace: Workspace, imported: PackageGraph): Finding[] {
  const filesOf = Map.groupBy(workspace.sources.files, (file) => workspace.packageOf(file));

  const isMentioned = (user: WorkspacePackage, name: string): boolean =>
    (filesOf.get(user) ?? []).some((file) => {
      const isConfig = configOrStyle.test(file) && !file.endsWith('/package.json');
      if (!isConfig && !workspace.sources.facts.has(file)) return false;
      const text = workspace.linesOf(file).join('\n');
      const mention = isConfig ? /["'`(\s]([@\w][^"'`)\s]*)/g : /\bresolve\(\s*["'`]([^"'`]+)/g;
      return [...text.matchAll(mention)].some(([, path]) => `${path}/`.startsWith(`${name}/`));
    });

  return workspace.packages.flatMap((user) => {
    const parts = workspace.packages.filter((each) => each === user || each.host === user.name);
    const used = new Set(parts.flatMap(({ name }) => [...imported.get(name)!.keys()]));
    // Whoever uses a package supplies its peers, and theirs.
    for (const name of used) for (const peer of workspace.named(name)?.peers ?? []) used.add(peer);

    const file = `${user.folder}/package.json`;
    return user.dependencies
      .filter(
        (name) =>
          workspace.named(name)?.hasBin === false && !used.has(name) && !isMentioned(user, name),
      )
      .map((name) => ({
        code: 'unused-dependency',
        severity: 'error',
        file,
        line: workspace.lineWith(file, `"${name}"`),
        message: `${user.name} depends on ${name}, and never imports it.`,
        fix: 'Remove that line, and install.',
        subject: name,
        hops: [{ from: user.name, to: name }],
      }));
  });
}
