import { toRegExp } from '../check/rules.ts';
import type { Workspace } from '../check/workspace.ts';
import { isTypeOnly } from '../imports/import-graph.ts';
import type { WorkspacePackage } from '../workspace/read-workspace.ts';
import type { Cursor } from './cursor.ts';
import { Evaluator } from './evaluator.ts';
import { exportOf } from './follow.ts';
import { KitMeanings } from './kit-meanings.ts';
import type { Place, Setting } from './needs.ts';
import type { SourceFile, SourceFiles } from './source-files.ts';
import type { Visit } from './visit.ts';
import { Walker } from './walker.ts';

/** An app's code, as far as names lead from its entry and from the files that start it. */
export interface AppCode {
  readonly walker: Walker;
  readonly meanings: KitMeanings;
  readonly entry: string;
  /** An export of the entry. */
  composition(name: string): Cursor | undefined;
  placeOf(name: string): Place;
}

const composed = ['modules', 'overrides', 'navigation'];

export function findNeeds(
  workspace: Workspace,
  files: SourceFiles,
  app: WorkspacePackage,
  entry: string,
): AppCode {
  const importers = importersWithin(workspace, app);
  const reachedFrom = (files: readonly string[]): Set<string> => {
    const reached = new Set(files);
    for (const file of reached)
      for (const each of workspace.graph.get(file) ?? [])
        if (importers.has(each.target) && !isTypeOnly(each)) reached.add(each.target);
    return reached;
  };
  // The files that start the app are those that lead to its entry, and are no part of it.
  const mainFiles = new Set(importers.get(entry));
  for (const file of mainFiles)
    for (const importer of importers.get(file)!) mainFiles.add(importer);
  for (const file of reachedFrom([entry])) mainFiles.delete(file);

  const meanings = new KitMeanings();
  const walker = new Walker(new Evaluator(files, mainFiles), meanings);
  const outside = walker.derive({
    sight: { is: 'app' },
    page: { is: 'unknown' },
    inside: 'nothing',
  });
  const anywhere = walker.derive(outside, { sight: { is: 'unknown' } });
  const unsure = walker.derive(outside, { mayBeUnused: true });
  const start = (file: SourceFile, setting: Setting, isCertain: boolean): Visit => {
    const site = { file: file.path, line: 1 };
    return { here: setting, below: setting, use: 'pass', isCertain, home: app, site };
  };
  const visitExports = (file: SourceFile, names: readonly string[], setting: Setting): void => {
    for (const name of names)
      walker.visit(exportOf(files, file, name), start(file, setting, false));
  };

  const composition = files.open(entry);
  if (composition.code) visitExports(composition, composed, outside);
  const running = reachedFrom([entry, ...mainFiles]);

  for (const [path, by] of importers) {
    const file = files.open(path);
    if (!file.code) continue;
    const setting = mainFiles.has(path) ? outside : running.has(path) ? anywhere : unsure;
    walker.load(file, start(file, setting, setting === outside));
    // A framework, or another program, takes the exports of a file that nothing imports.
    const { exports, usedExports } = file.code;
    const names = exports.map(([name]) => name).filter((name) => !usedExports.includes(name));
    const taken = setting === outside ? names : names.filter((name) => name === 'default');
    if (by.length === 0 && path !== entry) visitExports(file, taken, setting);
  }
  const exported = (name: string): Cursor | undefined =>
    composition.code && exportOf(files, composition, name);
  return {
    walker,
    meanings,
    entry,
    composition: exported,
    placeOf(name) {
      const { term, frame } = exported(name) ?? {};
      const line = typeof term === 'number' ? frame?.file.code.lines[term] : undefined;
      return line ? { file: frame!.file.path, line } : { file: entry, line: 1 };
    },
  };
}

/** The shipped files of an app, each with those among them that import it. */
function importersWithin(workspace: Workspace, app: WorkspacePackage): Map<string, string[]> {
  const unshipped = toRegExp(workspace.patterns.unshipped);
  const shipped = workspace
    .filesIn(app.folder)
    .filter(
      (file) =>
        workspace.sources.has(file) && workspace.packageOf(file) === app && !unshipped.test(file),
    );
  const importers = new Map(shipped.map((file) => [file, [] as string[]]));
  for (const file of shipped)
    for (const each of workspace.graph.get(file)!)
      if (!isTypeOnly(each) && each.kind !== 'mention') importers.get(each.target)?.push(file);
  return importers;
}
