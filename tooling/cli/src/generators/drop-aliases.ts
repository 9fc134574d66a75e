import { posix } from 'node:path';
import { parse } from 'jsonc-parser';
import { subpathsOf, targetsIn } from '../resolve/package-targets.ts';
import { fromRoot, isInside, isSourceFile } from '../workspace/paths.ts';
import type { WorkspacePackage } from '../workspace/read-workspace.ts';
import { deleteJson } from './edits/json.ts';
import type { Plan } from './plan.ts';
import type { Project } from './project.ts';

/**
 * Takes out the aliases that lead only into a module that is about to go: from the `paths` of each
 * tsconfig, and from the `imports` of its app. Returns their names.
 */
export function dropAliases(project: Project, plan: Plan, module: WorkspacePackage): string[] {
  const areAllInside = (paths: readonly string[]): boolean =>
    paths.length > 0 && paths.every((path) => isInside(path, module.folder));
  const dropped = new Set<string>();
  const drop = (file: string, path: [string, ...string[]]): void => {
    plan.edit(file, (text) => deleteJson(text, path));
    dropped.add(path.at(-1)!);
  };

  const users = project.files.filter(
    (file) => isSourceFile(file) && !isInside(file, module.folder),
  );
  const tsconfigs = new Map(
    users.map((file) => project.resolver.aliases.tsconfigOf(file)).map((each) => [each.id, each]),
  );
  for (const { files, paths } of tsconfigs.values()) {
    // `paths` are not merged, so the first file that has any has them all.
    const file = files
      .map((path) => fromRoot(project.root, path))
      .filter((path) => project.files.includes(path))
      .find((path) => parse(plan.read(path).trimStart())?.compilerOptions?.paths);
    for (const [name, targets] of Object.entries(paths)) {
      if (file && areAllInside(targets.map((path) => fromRoot(project.root, path))))
        drop(file, ['compilerOptions', 'paths', name]);
    }
  }

  const app = project.named(module.host);
  for (const [name, value] of Object.entries(subpathsOf(app?.imports))) {
    if (app && areAllInside(targetsIn(value).map(({ path }) => posix.join(app.folder, path))))
      drop(`${app.folder}/package.json`, ['imports', name]);
  }
  return [...dropped];
}
