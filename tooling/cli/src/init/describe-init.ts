import { styleText } from 'node:util';
import { baselineFile, readBaseline } from '../check/baseline-file.ts';
import { canBeExcused, excuse } from '../check/excuse.ts';
import type { Finding } from '../check/finding.ts';
import { notesOn } from '../check/report.ts';
import { count, indented, plain, some } from '../printable.ts';
import { findPackageManager } from '../workspace/package-manager.ts';
import { findInstalled } from '../workspace/find-installed.ts';
import type { Init } from './plan-init.ts';

const examples = 3;

/** What `init` found: the roles, and the faults by their cause. */
export function describeFindings({ checked: { workspace, findings }, config }: Init): string {
  const roles = [...Map.groupBy(workspace.packages, ({ role }) => role)].map(
    ([role, all]) =>
      `${role}: ${some(
        all.map(({ folder }) => folder),
        6,
      ).join(', ')}`,
  );
  const causes = [...Map.groupBy(findings, ({ code }) => code).values()].toSorted(
    (a, b) => b.length - a.length,
  );
  return [
    [
      config.options ? 'Proposed roles:' : `Roles, from ${config.file}:`,
      ...indented(roles.join('\n')),
    ].join('\n'),
    ...(config.options?.allowTypeCycles
      ? ['Some cycles are of types only. `allowTypeCycles` lets those pass.']
      : []),
    ...causes.map(describeCause),
    ...notesOn(workspace),
    `${findings.length === 0 ? 'No faults' : count(findings.length, 'fault')} in ${count(workspace.sources.size, 'file')}.`,
  ].join('\n\n');
}

function describeCause(findings: readonly Finding[]): string {
  const [{ code, severity, fix }] = findings as [Finding];
  const label = styleText(
    severity === 'error' ? 'red' : 'yellow',
    `${findings.length} × ${plain(code)}`,
  );
  const places = findings.map(
    ({ file, line, subject, message }) => `${file}:${line}  ${subject || message}`,
  );
  return [label, ...indented([...some(places, examples), `Fix: ${fix}`].join('\n'))].join('\n');
}

/** What to do once the files are written. */
export function describeNextSteps({
  checked: { workspace, findings },
  config,
  script,
  hadBaseline,
}: Init): string {
  const { root } = workspace;
  const { name } = findPackageManager(root);
  const isInstalled = findInstalled(root, '.', '@mortise/cli') ?? process.versions.pnp;
  const blockers = findings.filter((each) => each.severity === 'error' && !canBeExcused(each));
  const isBehind =
    hadBaseline && excuse(findings, readBaseline(root) ?? []).remaining.some(canBeExcused);
  return [
    `Read the roles in ${config.file}, and change any that are wrong.`,
    !hadBaseline && `${baselineFile} excuses today's faults, so only new ones fail. Commit it.`,
    isBehind &&
      `${baselineFile} was there, and is unchanged. \`mortise check --extend-baseline\` adds the faults that it lacks.`,
    blockers.length > 0 &&
      `The check fails until these are mended, since they may hide other faults: ${plain(
        some(
          blockers.map(({ file }) => file),
          examples,
        ).join(', '),
      )}.`,
    !isInstalled && "Add @mortise/cli to the root's devDependencies, which the script needs.",
    `Run \`${script ? `${name} run ${plain(script)}` : 'mortise check'}\` in CI.`,
  ]
    .filter(Boolean)
    .join('\n');
}
