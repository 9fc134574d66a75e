import { availableParallelism } from 'node:os';
import type { Inspector } from '../inspect/inspector.ts';
import { emptyOutline, type AppOutline, type Briefing } from '../inspect/protocol.ts';
import { prefixOf } from '../workspace/paths.ts';
import type { Finding } from './finding.ts';
import { gatherLookups } from './gather-lookups.ts';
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
  const apps = workspace.packages.flatMap(({ name, folder, entry }) =>
    entry ? { name, folder, entry } : [],
  );
  const briefings: Promise<unknown>[] = [];
  let briefing: Briefing | undefined;

  async function check({ name, folder, entry }: (typeof apps)[number]): Promise<CheckedApp> {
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
    briefings.push(inspection.brief((briefing ??= briefingOf(workspace))));
    const { faults, loaded, outline } = await inspection.answer;
    const findings = faults.map((fault): Finding => {
      const [message = '', ...fix] = fault.message.split('\n');
      return {
        code: fault.code,
        severity: fault.isWarning ? 'warning' : 'error',
        ...locateFault(workspace, fault, entry, loaded),
        message,
        fix: fix.join('\n'),
        subject: message,
        apps: [name],
        module: fault.module,
      };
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

function briefingOf(workspace: Workspace): Briefing {
  const declaring = [...workspace.sources].filter(
    ([, each]) => each.manifests.length + each.intentMaps.length > 0 || each.languages,
  );
  return {
    facts: Object.fromEntries(declaring.map(([file, facts]) => [file, { ...facts, imports: [] }])),
    lookups: gatherLookups(workspace),
  };
}
