import { styleText } from 'node:util';
import type { Verdict } from './baseline.ts';
import type { Checked } from './check-workspace.ts';
import type { Finding } from './finding.ts';

const count = (n: number, noun: string): string => `${n} ${noun}${n === 1 ? '' : 's'}`;
const percent = (character: string): string => encodeURIComponent(character);
/** Names come from the workspace, and may not steer a terminal or start a line of their own. */
const plain = (text: string): string => text.replaceAll(/\p{Cc}/gu, percent);

export const hasPassed = ({ findings }: Verdict): boolean =>
  findings.every(({ severity }) => severity !== 'error');

export function asText(verdict: Verdict, { workspace, apps }: Checked): string {
  const blocks = verdict.findings.map(
    ({ code, severity, file, line, message, fix, apps: affected }) => {
      const label = styleText(
        severity === 'error' ? 'red' : 'yellow',
        `${severity} ${plain(code)}`,
      );
      const head = `${label} ${styleText('bold', `${plain(file)}:${line}`)}${affected ? plain(` (in ${affected.join(', ')})`) : ''}`;
      // A CI runner takes any line that starts with two colons for a command, indented or not.
      const body = `${message}\nFix: ${fix}`
        .split('\n')
        .map((text) => `  ${plain(text).replace(/^(\s*):(?=:)/, '$1%3A')}`);
      return [head, ...body].join('\n');
    },
  );

  const errors = verdict.findings.filter(({ severity }) => severity === 'error').length;
  const packages = workspace.packages.filter(({ host }) => !host).length;
  const summary =
    `${errors === 0 ? 'No faults' : count(errors, 'fault')} in ${count(packages, 'package')}, ` +
    `${count(workspace.sources.facts.size, 'file')} and the wiring of ${count(apps.length, 'app')}.` +
    (verdict.excused > 0 ? ` The baseline excuses ${verdict.excused} more.` : '');
  return [...blocks, summary].join('\n\n');
}

export function asJson(verdict: Verdict): string {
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
    2,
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
