import { existsSync, realpathSync } from 'node:fs';
import type { IConfiguration } from 'dependency-cruiser';
import { PackageSources } from '../resolve/package-sources.ts';
import { sourceCondition } from '../resolve/package-targets.ts';
import { UserError } from '../user-error.ts';
import { findFolderModules } from '../workspace/find-folder-modules.ts';
import { findReactLibraries } from '../workspace/find-react-libraries.ts';
import { Layout } from '../workspace/layout.ts';
import { listFiles } from '../workspace/list-files.ts';
import { isInside } from '../workspace/paths.ts';
import { readRootDependencies, readWorkspace } from '../workspace/read-workspace.ts';
import { cycleRules } from './cycle-rules.ts';
import { undeclaredRules, unresolvedRules } from './dependency-rules.ts';
import { entryRules, folderRules } from './entry-rules.ts';
import { findIdleGlobs } from './find-idle-globs.ts';
import { jsxRule, libraryRules } from './library-rules.ts';
import type { BoundariesOptions } from './options.ts';
import { Patterns } from './patterns.ts';
import { presetKey, type Preset } from './preset.ts';
import { roleRules } from './role-rules.ts';
import { RoleTable } from './role-table.ts';

/** Reads the workspace, and writes the rules for it. This is their one definition. */
export function createConfiguration(options: Required<BoundariesOptions>): IConfiguration {
  const { banned, allowTypeCycles } = options;
  const table = new RoleTable(options.mayImport, options.isolateData);
  const layout = readLayout(options, table);
  const sources = new PackageSources(layout);
  const all = layout.packages;
  const packages = all.filter(({ host }) => !host);
  // A folder module has a role of its own, but lives on its app's package.json.
  const patterns = new Patterns(layout, all);
  const wholePackages = new Patterns(layout, packages);

  const forbidden = [
    ...roleRules(all, patterns, table),
    ...libraryRules(all, patterns, findReactLibraries(layout.root, packages), banned, sources),
    ...unresolvedRules(all, patterns, table),
    ...folderRules(layout, patterns),
    ...entryRules(packages, wholePackages, sources),
    ...undeclaredRules(layout, packages, wholePackages),
    ...cycleRules(packages, wholePackages, allowTypeCycles),
  ];
  const required = [jsxRule(all, patterns)];

  // Only where it is needed: an installed package may name source that it does not ship.
  const namesSource = packages.some(({ exports, imports }) =>
    JSON.stringify([exports, imports]).includes(`"${sourceCondition}"`),
  );
  const notFollowed = [
    '(?:^|/)(?:node_modules|\\.git|\\.yarn|\\.pnp\\.[^/]+|\\.pnpm-store)(?:/|$)',
    '^\\.\\./',
    patterns.skipped,
    patterns.generated,
  ];
  const configuration: IConfiguration = {
    forbidden: forbidden.map((rule) => ({ ...rule, severity: 'error' })),
    required: required.map((rule) => ({ ...rule, severity: 'error' })),
    options: {
      // Imports resolve to real paths, and the patterns are relative to this one.
      baseDir: layout.root,
      // Not `exclude`, which would also hide the imports that lead to these files.
      doNotFollow: { path: [...notFollowed] },
      parser: 'tsc',
      tsPreCompilationDeps: true,
      detectJSDocImports: true,
      detectProcessBuiltinModuleCalls: true,
      moduleSystems: ['es6', 'cjs', 'tsd'],
      enhancedResolveOptions: {
        exportsFields: ['exports'],
        conditionNames: [
          ...(namesSource ? [sourceCondition] : []),
          'import',
          'require',
          'node',
          'types',
          'default',
        ],
        mainFields: ['module', 'main', 'types', 'typings'],
      },
    },
  };
  const ruleNames = [...new Set([...forbidden, ...required].map(({ name }) => name!))];
  const preset: Preset = {
    layout: layout.data,
    ruleNames,
    allowTypeCycles,
    notFollowed,
    idleGlobs: findIdleGlobs(layout, options),
  };
  return Object.assign(configuration, { [presetKey]: preset });
}

function readLayout(options: Required<BoundariesOptions>, table: RoleTable): Layout {
  if (!existsSync(options.root))
    throw new UserError(`The \`root\` ${options.root} does not exist.`);
  const root = realpathSync(options.root);
  const listing = listFiles(root, options.ignore);
  const packages = readWorkspace(root, options.roles, listing, table.names);
  const { files, folders, skipped, links, projects, repository } = listing;
  const layout = new Layout({
    root,
    packages: [...packages, ...findFolderModules(folders, packages, options.folders)],
    rootDependencies: readRootDependencies(root),
    files,
    folders,
    skipped,
    links,
    projects,
    repository,
  });

  const sources = new PackageSources(layout);
  const builds = [...new Set(packages.flatMap((each) => sources.listedBuildsOf(each)))];
  if (builds.length === 0) return layout;
  const isSource = (path: string): boolean => !builds.some((folder) => isInside(path, folder));
  return new Layout({
    ...layout.data,
    files: files.filter(isSource),
    folders: folders.filter(isSource),
    skipped: [...skipped, ...builds],
  });
}
