import { styleText } from 'node:util';
import type { Verdict } from './baseline.ts';
import type { Checked } from './check-under.ts';
import type { Finding } from './finding.ts';

export const count = (n: number, noun: string): string => `${n} ${noun}${n === 1 ? '' : 's'}`;
const percent = (character: string): string => encodeURIComponent(character);
/** Names come from the workspace, and may not steer a terminal or start a line of their own. */
export const plain = (text: string): string => text.replaceAll(/\p{Cc}/gu, percent);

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

export function indented(text: string): string[] {
  // A CI runner takes any line that starts with two colons for a command, indented or not.
  return text.split('\n').map((line) => `  ${plain(line).replace(/^(\s*):(?=:)/, '$1%3A')}`);
}

export function asSummary({ findings, excused }: Verdict, { workspace, apps }: Checked): string {
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  const packages = workspace.packages.filter(({ host }) => !host).length;
  return (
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
