import { explainViolations } from './explain-violations.ts';
import { findBlindSpots } from './find-blind-spots.ts';
import { findPackageCycles } from './find-package-cycles.ts';
import { findUnusedDependencies } from './find-unused-dependencies.ts';
import { inOrder, type Finding } from './finding.ts';
import type { Workspace } from './workspace.ts';

/** Every fault that the import graph shows under the preset's rules. It starts no other program. */
export function checkImports(workspace: Workspace): Finding[] {
  return inOrder([
    ...explainViolations(workspace, workspace.evaluator.evaluate(workspace.graph)),
    ...findBlindSpots(workspace),
    ...findPackageCycles(workspace),
    ...findUnusedDependencies(workspace),
  ]);
}
