import { availableParallelism } from 'node:os';
import type { Inspector } from '../inspect/inspector.ts';
import { emptyOutline, type AppFault, type AppOutline } from '../inspect/protocol.ts';
import { findNeeds } from '../names/find-needs.ts';
import { mergeNeeds } from '../names/merge-needs.ts';
import { SourceFiles } from '../names/source-files.ts';
import { prefixOf } from '../workspace/paths.ts';
import type { Finding } from './finding.ts';
import { locateFault } from './locate-fault.ts';
import type { Workspace } from './workspace.ts';

export interface CheckedApp {
  readonly name: string;
  readonly outline: AppOutline;
  readonly findings: readonly Finding[];
}

/**
 * Loads every app that names an entry, a few at a time. Once `briefed` settles, the first of them
 * get on by themselves, so that this thread may be kept busy.
 */
export function checkApps(
  workspace: Workspace,
  inspector: Inspector,
): {
  briefed: Promise<unknown>;
  checked: Promise<CheckedApp[]>;
} {
  const apps = workspace.packages.flatMap((app) => (app.entry ? { app, entry: app.entry } : []));
  const briefings: Promise<unknown>[] = [];
  let files: SourceFiles | undefined;

  async function check({ app, entry }: (typeof apps)[number]): Promise<CheckedApp> {
    const { name, folder } = app;
    const inspection = inspector.inspect(workspace.rules, entry);
    if (!workspace.sources.has(entry)) {
      inspection.cancel();
      const file = `${prefixOf(folder)}package.json`;
      const finding: Finding = {
        code: 'app-not-loaded',
        severity: 'error',
        file,
        line: workspace.lineWith(file, '"entry"'),
        message: `The entry of ${name}, ${entry}, is not a source file.`,
        fix: 'Set `mortise.entry` to the file that exports its `modules`.',
        subject: entry,
        apps: [name],
      };
      return { name, outline: emptyOutline, findings: [finding] };
    }
    const code = findNeeds(workspace, (files ??= new SourceFiles(workspace)), app, entry);
    const { manifests } = code;
    const { needs, placesOf } = mergeNeeds(code.needs);
    briefings.push(inspection.brief({ needs, manifests: [...manifests.keys()] }));
    const { faults, outline, manifests: positions } = await inspection.answer;

    const calls = [...manifests.values()];
    const placed = faults.flatMap((fault) =>
      fault.at ? placesOf(fault.at).map((at) => ({ ...fault, at })) : fault,
    );
    const findings = placed.flatMap((fault): Finding[] => {
      const { file, line } = locateFault(
        workspace,
        code,
        fault,
        calls[positions.get(fault.module ?? '') ?? -1],
      );
      if (fault.isWarning && workspace.sources.get(file)?.silenced.includes(line)) return [];
      const [message = '', ...fix] = fault.message.split('\n');
      return [
        {
          code: fault.code,
          severity: fault.isWarning ? 'warning' : 'error',
          file,
          line,
          message,
          fix: fix.join('\n'),
          subject: subjectOf(fault) ?? message,
          apps: [name],
          module: fault.module,
        },
      ];
    });
    return { name, outline, findings };
  }

  const checked: CheckedApp[] = [];
  const queue = apps.entries();
  const lanes = Array.from({ length: availableParallelism() }, async () => {
    for (const [index, app] of queue) checked[index] = await check(app);
  });
  return {
    briefed: Promise.all(briefings),
    checked: Promise.all(lanes).then(() => checked),
  };
}

/** What names a fault in a baseline. An older kit gives no subject. */
function subjectOf({ module, subject }: AppFault): string | undefined {
  return (
    subject &&
    [module, subject.name, subject.needs, subject.language, subject.key].filter(Boolean).join(' › ')
  );
}
