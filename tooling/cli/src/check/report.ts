import { styleText } from 'node:util';
import { count, indented, percent, plain, some } from '../printable.ts';
import type { Verdict } from './baseline.ts';
import type { Checked } from './check-under.ts';
import type { Finding } from './finding.ts';
import type { Workspace } from './workspace.ts';

export const hasPassed = ({ findings }: Verdict): boolean =>
  findings.every(({ severity }) => severity !== 'error');

export function asText(verdict: Verdict, checked: Checked): string {
  return [...verdict.findings.map(asBlock), asSummary(verdict, checked)].join('\n\n');
}

export function asBlock({ code, severity, file, line, message, fix, apps }: Finding): string {
  const label = styleText(severity === 'error' ? 'red' : 'yellow', `${severity} ${plain(code)}`);
  const head = `${label} ${styleText('bold', `${plain(file)}:${line}`)}${apps ? plain(` (in ${apps.join(', ')})`) : ''}`;
  return [head, ...indented(`${message}\nFix: ${fix}`)].join('\n');
}

/** What is no fault, but may mean that less was checked than the user thinks. */
export function notesOn({ rules, data: { projects } }: Workspace): string[] {
  const own = `Not checked, as each is a project of its own: ${some(projects, 5).join(', ')}.`;
  return [...rules.idleGlobs, ...(projects.length > 0 ? [own] : [])].map(
    (each) => `Note: ${plain(each)}`,
  );
}

export function asSummary({ findings, excused }: Verdict, { workspace, apps }: Checked): string {
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  const packages = workspace.packages.filter(({ host }) => !host).length;
  return (
    notesOn(workspace)
      .map((note) => `${note}\n`)
      .join('') +
    `${errors === 0 ? 'No faults' : count(errors, 'fault')} in ${count(packages, 'package')}, ` +
    `${count(workspace.sources.size, 'file')} and the wiring of ${count(apps.length, 'app')}.` +
    (excused > 0 ? ` The baseline excuses ${excused} more.` : '')
  );
}

export function asJson(verdict: Verdict, indent = 2): string {
  const faults = verdict.findings.map(
    ({ code, severity, file, line, message, fix, apps = [] }) => ({
      code,
      severity,
      file,
      line,
      message,
      fix,
      apps,
    }),
  );
  return JSON.stringify(
    { version: 1, passed: hasPassed(verdict), excused: verdict.excused, faults },
    undefined,
    indent,
  );
}

/** A workflow command for GitHub Actions. `folder` is the way from the checkout to the workspace. */
export function asAnnotation(
  { code, severity, file, line, message, fix }: Finding,
  folder: string,
): string {
  const property = (text: string): string => text.replaceAll(/[%\r\n:,]/g, percent);
  const data = `${message}\n${fix}`.replaceAll(/[%\r\n]/g, percent);
  return `::${severity} file=${property(folder ? `${folder}/${file}` : file)},line=${line},title=${property(code)}::${data}`;
}
