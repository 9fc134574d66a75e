import type { Workspace } from '../check/workspace.ts';
import type { WorkspacePackage } from '../workspace/read-workspace.ts';
import { findAppFiles } from './app-files.ts';
import { Calls } from './calls.ts';
import type { Cursor } from './cursor.ts';
import { Evaluator } from './evaluator.ts';
import { exportOf } from './follow.ts';
import { Forwarding } from './forwarding.ts';
import { KitMeanings } from './kit-meanings.ts';
import type { ModuleHint, Need, Setting } from './needs.ts';
import { References } from './references.ts';
import type { SourceFile, SourceFiles } from './source-files.ts';
import type { Visit } from './visit.ts';
import { Walker, type KitCall } from './walker.ts';

/** An app's code, as far as names lead from its entry and from the files that start it. */
export interface AppCode {
  readonly entry: string;
  readonly needs: readonly Need[];
  readonly manifests: ReadonlyMap<ModuleHint, KitCall>;
  /** Each `defineMessages` and `mapIntents`. */
  readonly declarations: readonly KitCall[];
  readonly evaluator: Evaluator;
  readonly references: References;
  /** An export of the entry. */
  readonly exported: (name: string) => Cursor | undefined;
}

export function findNeeds(
  workspace: Workspace,
  files: SourceFiles,
  app: WorkspacePackage,
  entry: string,
): AppCode {
  const { all, main, running, unimported } = findAppFiles(workspace, app, entry);
  const evaluator = new Evaluator(files, new Set([...main, ...unimported]));
  const references = new References(evaluator);
  const meanings = new KitMeanings();
  const walker = new Walker(
    evaluator,
    references,
    new Calls(meanings, new Forwarding(evaluator, references)),
  );
  const outside = walker.derive({
    sight: { is: 'app' },
    page: { is: 'unknown' },
    inside: 'nothing',
  });
  // What another file does as it loads may well be for a module.
  const anywhere = walker.derive(outside, { sight: { is: 'unknown' } });
  const unsure = walker.derive(outside, { mayBeUnused: true });

  const start = ({ path: file }: SourceFile, setting: Setting, isCertain: boolean): Visit => ({
    here: setting,
    below: setting,
    use: 'pass',
    isCertain,
    home: app,
    site: { file, line: 1, callee: undefined },
    holder: undefined,
  });
  const visitExports = (file: SourceFile, names: readonly string[], setting: Setting): void => {
    for (const name of names)
      walker.visit(exportOf(files, file, name), start(file, setting, false));
  };

  const composition = files.open(entry);
  if (composition.code) visitExports(composition, ['modules', 'overrides', 'navigation'], outside);
  for (const path of all) {
    const file = files.open(path);
    if (!file.code) continue;
    const setting = main.has(path) ? outside : running.has(path) ? anywhere : unsure;
    walker.load(file, start(file, setting, setting === outside));
    if (!unimported.has(path)) continue;
    // A framework takes the default export of a page. Another program may take any of a main file's.
    const { exports, usedExports } = file.code;
    const names = exports.map(([name]) => name).filter((name) => !usedExports.includes(name));
    visitExports(
      file,
      main.has(path) ? names : names.filter((name) => name === 'default'),
      setting,
    );
  }

  return {
    entry,
    needs: walker.finish(),
    manifests: meanings.manifests,
    declarations: meanings.declarations,
    evaluator,
    references,
    exported: (name) => composition.code && exportOf(files, composition, name),
  };
}
