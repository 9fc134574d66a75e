import { realpathSync } from 'node:fs';
import { getAvailableTranspilers, type IConfiguration } from 'dependency-cruiser';
import { findReactLibraries } from '../workspace/find-react-libraries.ts';
import { readWorkspace } from '../workspace/read-workspace.ts';
import { cycleRules } from './cycle-rules.ts';
import { entryRules } from './entry-rules.ts';
import { jsxRule, libraryRules } from './library-rules.ts';
import { Patterns } from './patterns.ts';
import { roleRules } from './role-rules.ts';

export interface BoundariesOptions {
  /** The folder that holds pnpm-workspace.yaml. The default is the working directory. */
  readonly root?: string;
}

/**
 * A dependency-cruiser configuration whose rules follow from the `mortise.role` in each package.json.
 * Throws when a package has no role, or when dependency-cruiser cannot read TypeScript.
 *
 * @example
 * // .dependency-cruiser.js
 * export default defineBoundaries({ root: import.meta.dirname });
 */
export function defineBoundaries({ root = process.cwd() }: BoundariesOptions = {}): IConfiguration {
  assertCompiler();
  const packages = readWorkspace(root);
  const patterns = new Patterns(packages);
  const forbidden = [
    ...roleRules(packages, patterns),
    ...libraryRules(packages, patterns, findReactLibraries(root, packages)),
    ...entryRules(packages, patterns),
    ...cycleRules(packages, patterns),
  ];

  return {
    forbidden: forbidden.map((rule) => ({ ...rule, severity: 'error' })),
    required: [{ ...jsxRule(packages, patterns), severity: 'error' }],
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
        conditionNames: ['@mortise/source', 'import', 'require', 'node', 'types', 'default'],
        mainFields: ['module', 'main', 'types', 'typings'],
      },
    },
  };
}

function assertCompiler(): void {
  const typescript = getAvailableTranspilers().find(({ name }) => name === 'typescript');
  if (typescript?.available) return;
  throw new Error(
    'dependency-cruiser has no usable TypeScript compiler, so it would skip every .ts file and pass. ' +
      `Install typescript (${typescript?.version}) at the root of the workspace.`,
  );
}
