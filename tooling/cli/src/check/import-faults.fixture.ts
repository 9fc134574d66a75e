import type { BoundariesOptions } from '../boundaries/options.ts';
import { readSources } from '../sources/read-sources.ts';
import { ScratchWorkspace } from '../workspace/scratch-workspace.fixture.ts';
import { checkImports } from './check-imports.ts';
import { rulesFor } from './load-rules.ts';
import { Workspace } from './workspace.ts';

export function open({ root }: ScratchWorkspace, options: BoundariesOptions = {}): Workspace {
  const rules = rulesFor(root, options);
  return new Workspace(rules, readSources(rules.layout.root, rules.layout.files));
}

/** The import faults, each as `code file:line`, found in this process. */
export function faultsIn(workspace: ScratchWorkspace, options?: BoundariesOptions): string[] {
  return checkImports(open(workspace, options)).map(
    ({ code, file, line }) => `${code} ${file.replace('packages/', '')}:${line}`,
  );
}

/** The import faults of a lone app whose features are `src/features/*`, with `@/` for `src/`. */
export function faultsInApp(files: object, options?: BoundariesOptions): string[] {
  using app = ScratchWorkspace.loneApp({
    'tsconfig.json': { compilerOptions: { paths: { '@/*': ['./src/*'] } } },
    'node_modules/.keep': '',
    'src/features/b/page.ts': '',
    ...files,
  });
  return faultsIn(app, { folders: { feature: ['src/features/*'] }, ...options });
}
