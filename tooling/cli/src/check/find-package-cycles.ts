import { isTypeOnly } from '../imports/import-graph.ts';
import { findCycles } from './find-cycles.ts';
import type { Finding } from './finding.ts';
import { collapse, withDeclared, type Hop } from './package-graph.ts';
import type { Workspace } from './workspace.ts';

/** Short cycles that together cover every hop on any cycle, with the import behind each hop. */
export function findPackageCycles(workspace: Workspace): Finding[] {
  const graph = withDeclared(
    workspace,
    collapse(workspace, (hop) => isNeed(workspace, hop)),
  );
  const hopsOf = new Map([...graph].map(([name, hops]) => [name, [...hops.values()]]));
  const lineOf = ({ file, via, to }: Hop): number =>
    via?.line ?? workspace.lineWith(file, `"${to}"`);
  const explain = (hop: Hop): string =>
    `  ${hop.file}:${lineOf(hop)} ${hop.via ? `imports ${hop.via.specifier}` : `lists ${hop.to}`}`;

  return findCycles(hopsOf, ({ to }) => to).map((hops) => {
    const first = hops[0]!;
    const subject = [first.from, ...hops.map(({ to }) => to)].join(' → ');
    return {
      code: 'package-cycle',
      severity: 'error',
      file: first.file,
      line: lineOf(first),
      message: [`These packages need each other: ${subject}.`, ...hops.map(explain)].join('\n'),
      fix: 'Move what they share into a package below them, or drop one of these dependencies.',
      subject,
      hops: hops.map(({ from, to }) => ({ from, to })),
    };
  });
}

/** Packages are built in order, whatever they import. Folders of one app are not, so less counts. */
function isNeed(workspace: Workspace, { from, to, via }: Required<Hop>): boolean {
  if (via.kind === 'mention') return false;
  const [importer, imported] = [workspace.named(from)!, workspace.named(to)!];
  if ((importer.host ?? from) !== (imported.host ?? to)) return true;
  const isErased = workspace.rules.allowTypeCycles && isTypeOnly(via);
  return imported.role !== 'tooling' && !isErased;
}
