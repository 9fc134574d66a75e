import type { Cruise } from './run-cruiser.ts';
import type { Finding } from './finding.ts';
import type { Workspace } from './workspace.ts';

/** What would pass only because no rule saw it: computed imports, and files that went unread. */
export function findBlindSpots(workspace: Workspace, { imports }: Cruise): Finding[] {
  const findings: Finding[] = [];
  for (const [file, { unreadable, computedImports }] of workspace.sources.facts) {
    const owner = workspace.ownerOf(file);
    if (!owner) continue;
    if (unreadable || !Object.hasOwn(imports, file)) {
      findings.push({
        code: 'unread-file',
        severity: 'error',
        file,
        line: unreadable?.line ?? 1,
        message: unreadable
          ? `This file does not parse, so its imports are not known: ${unreadable.reason.replace(/\.$/, '')}.`
          : 'dependency-cruiser did not read this file, so no rule was applied to it.',
        fix: unreadable
          ? 'Mend the file.'
          : 'Install the compiler for its kind of file, or take it out of `exclude` and `doNotFollow`.',
        subject: '',
      });
    }
    // Tooling may import anything, so there is no rule for it to get around.
    if (owner.role === 'tooling') continue;
    for (const { text, line } of computedImports) {
      findings.push({
        code: 'computed-import',
        severity: 'error',
        file,
        line,
        message: `No rule can tell where ${text} leads.`,
        fix: "Write each path out, as in `{ de: () => import('./de.ts') }`, and choose among them.",
        subject: text,
      });
    }
  }
  return findings;
}
