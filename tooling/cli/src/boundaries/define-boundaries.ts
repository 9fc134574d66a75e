import { realpathSync } from 'node:fs';
import type { IConfiguration } from 'dependency-cruiser';
import { findFolderModules } from '../workspace/find-folder-modules.ts';
import { findReactLibraries } from '../workspace/find-react-libraries.ts';
import { readWorkspace, type WorkspacePackage } from '../workspace/read-workspace.ts';
import { assertCompiler, compilerCheck } from './compiler.ts';
import { cycleRules } from './cycle-rules.ts';
import { entryRules, folderRules, unresolvedRules } from './entry-rules.ts';
import { jsxRule, libraryRules } from './library-rules.ts';
import { readOptions, type BoundariesOptions } from './options.ts';
import { Patterns } from './patterns.ts';
import { roleRules } from './role-rules.ts';

const cruiser = compilerCheck.isDeferred ? undefined : await import('dependency-cruiser');

/** What the preset knows of the workspace. It rides on the configuration, for the `mortise` command. */
export interface Preset {
  /** The packages, and the folder modules inside them. */
  readonly packages: readonly WorkspacePackage[];
  /** Its own `options` as JSON, to tell whether they were changed afterwards. */
  readonly options: string;
}

// Registered, since a configuration may come from another copy of this package.
export const presetKey: unique symbol = Symbol.for('mortise.preset');

/**
 * A dependency-cruiser configuration whose rules follow from the `mortise.role` in each package.json.
 * Throws when a package has no role, or when dependency-cruiser cannot read TypeScript.
 *
 * @example
 * // .dependency-cruiser.js
 * export default defineBoundaries({ root: import.meta.dirname });
 */
export function defineBoundaries(options: BoundariesOptions = {}): IConfiguration {
  const { root, roles, folders: folderGlobs, banned, isolateData } = readOptions(options);
  if (cruiser) assertCompiler(cruiser);
  const packages = readWorkspace(root, roles);
  const folders = findFolderModules(root, packages, folderGlobs);
  const all = [...packages, ...folders];
  // A folder module has a role of its own, but lives on its app's package.json.
  const patterns = new Patterns(all);
  const wholePackages = new Patterns(packages);
  const forbidden = [
    ...roleRules(all, patterns, isolateData),
    ...libraryRules(all, patterns, findReactLibraries(root, packages), banned),
    ...unresolvedRules(all, patterns, isolateData),
    ...folderRules(folders, patterns),
    ...entryRules(packages, wholePackages),
    ...cycleRules(packages, wholePackages),
  ];

  // Only where it is needed: an installed package may name source that it does not ship.
  const source = packages.some(({ namesSource }) => namesSource) ? ['@mortise/source'] : [];
  const configuration: IConfiguration = {
    forbidden: forbidden.map((rule) => ({ ...rule, severity: 'error' })),
    required: [{ ...jsxRule(all, patterns), severity: 'error' }],
    options: {
      // Imports resolve to real paths, and the patterns are relative to this one.
      baseDir: realpathSync(root),
      // Not `exclude`, which would also hide the imports that lead to these files.
      doNotFollow: { path: ['(?:^|/)node_modules(?:/|$)', '^\\.', patterns.generated] },
      parser: 'tsc',
      tsPreCompilationDeps: true,
      detectJSDocImports: true,
      detectProcessBuiltinModuleCalls: true,
      moduleSystems: ['es6', 'cjs', 'tsd'],
      enhancedResolveOptions: {
        exportsFields: ['exports'],
        conditionNames: [...source, 'import', 'require', 'node', 'types', 'default'],
        mainFields: ['module', 'main', 'types', 'typings'],
      },
    },
  };
  const preset: Preset = { packages: all, options: JSON.stringify(configuration.options) };
  return Object.assign(configuration, { [presetKey]: preset });
}
