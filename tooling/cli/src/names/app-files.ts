import { toRegExp } from '../check/rules.ts';
import type { Workspace } from '../check/workspace.ts';
import { isTypeOnly } from '../imports/import-graph.ts';
import { isKind } from '../sources/terms.ts';
import type { WorkspacePackage } from '../workspace/read-workspace.ts';

/** The shipped files of an app, by the part that they play. */
export interface AppFiles {
  readonly all: readonly string[];
  /** Those that start the app: they lead to its entry or to `createApp`, and the entry does not lead to them. */
  readonly main: ReadonlySet<string>;
  /** Those that the entry or a main file leads to. */
  readonly running: ReadonlySet<string>;
  /** Those that no other imports, apart from the entry. A bundler or a framework may start with them. */
  readonly unimported: ReadonlySet<string>;
}

export function findAppFiles(workspace: Workspace, app: WorkspacePackage, entry: string): AppFiles {
  const unshipped = toRegExp(workspace.patterns.unshipped);
  const all = workspace
    .filesIn(app.folder)
    .filter(
      (file) =>
        workspace.sources.has(file) && workspace.packageOf(file) === app && !unshipped.test(file),
    );
  const imports = new Map(all.map((file) => [file, [] as string[]]));
  const importers = new Map(all.map((file) => [file, [] as string[]]));
  for (const file of all) {
    for (const each of workspace.graph.get(file)!) {
      if (isTypeOnly(each) || each.kind === 'mention' || !imports.has(each.target)) continue;
      imports.get(file)!.push(each.target);
      importers.get(each.target)!.push(file);
    }
  }

  const createsApp = (file: string): boolean =>
    workspace.sources
      .get(file)!
      .code?.bindings.some(
        (term) =>
          isKind(term, 'import') && term.name === 'createApp' && term.from === '@mortise/core',
      ) ?? false;
  const main = reached([entry, ...all.filter(createsApp)], importers);
  for (const file of reached([entry], imports)) main.delete(file);
  const unimported = all.filter((file) => file !== entry && importers.get(file)!.length === 0);
  return {
    all,
    main,
    running: reached([entry, ...main], imports),
    unimported: new Set(unimported),
  };
}

function reached(
  from: readonly string[],
  edges: ReadonlyMap<string, readonly string[]>,
): Set<string> {
  const files = new Set(from);
  for (const file of files) for (const next of edges.get(file) ?? []) files.add(next);
  return files;
}
