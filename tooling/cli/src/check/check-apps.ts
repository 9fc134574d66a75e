import { availableParallelism } from 'node:os';
import { inspectApp } from '../inspect/inspect-app.ts';
import { emptyOutline, type AppOutline } from '../inspect/protocol.ts';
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
 * Loads every app that names an entry, a few at a time. `meanwhile` runs once the first have their
 * question, so that it may keep this thread busy.
 */
export async function checkApps<T>(
  workspace: Workspace,
  meanwhile: () => Promise<T>,
): Promise<[CheckedApp[], T]> {
  const { root, sources } = workspace;
  const apps = workspace.packages.flatMap(({ name, folder, entry }) =>
    entry ? { name, folder, entry } : [],
  );
  const lookups = apps.length > 0 ? gatherLookups(workspace) : {};
  const facts = Object.fromEntries(
    [...sources.facts].filter(
      ([, each]) => each.manifests.length + each.intentMaps.length > 0 || each.languages,
    ),
  );
  const sending: Promise<unknown>[] = [];

  async function check({ name, folder, entry }: (typeof apps)[number]): Promise<CheckedApp> {
    if (!sources.facts.has(entry)) {
      const file = `${folder}/package.json`;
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
    const { sent, answer } = inspectApp({ root, entry, facts, lookups });
    sending.push(sent);
    const { faults, loaded, outline } = await answer;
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
  const [result] = await Promise.all([Promise.all(sending).then(meanwhile), ...lanes]);
  return [checked, result];
}
