import type { CheckedApp } from '../check/check-apps.ts';
import type { Checked } from '../check/check-under.ts';
import type { Finding } from '../check/finding.ts';
import { collapse } from '../check/package-graph.ts';
import { toRegExp } from '../check/rules.ts';
import type { Diagram, DiagramNode, Graph } from './diagram.ts';

const topDown: readonly string[] = [
  'app',
  'feature',
  'design-system',
  'data',
  'contract',
  'platform',
  'core',
  'tooling',
];

/** A role of the user's own goes just below the features. */
const rankOf = (role: string): number => (topDown.includes(role) ? topDown.indexOf(role) : 1.5);

const describe = (findings: readonly Finding[]): string[] =>
  findings.map(
    ({ code, file, line, message, fix }) => `${code} at ${file}:${line}\n${message}\n${fix}`,
  );
const mentions = ({ message }: Finding, name: string): boolean =>
  message.split(/[\s,()]+/).some((word) => word.replace(/[.:]$/, '') === name);

/** The packages, and each app's services and intents. With `only`, just what that app is made of. */
export function buildGraph(checked: Checked, only?: string): Graph {
  const apps = checked.apps.filter(({ name }) => only === undefined || name === only);
  const perApp = apps.flatMap((app) => [serviceDiagram(app), intentDiagram(app)]);
  return {
    version: 1,
    diagrams: [packageDiagram(checked, only), ...perApp.filter(({ nodes }) => nodes.length > 0)],
  };
}

/** The imports of shipped code, and any other that is at fault. */
function packageDiagram({ workspace, findings: all }: Checked, only?: string): Diagram {
  const findings = all.filter(({ severity }) => severity === 'error');
  const unshipped = toRegExp(workspace.patterns.unshipped);
  const shipped = collapse(workspace, ({ file }) => !unshipped.test(file));
  const hops = [
    ...[...shipped.values()].flatMap((each) => [...each.values()]),
    ...findings.flatMap((each) => each.hops ?? []),
  ];

  const shown = new Set(only === undefined ? shipped.keys() : [only]);
  for (const name of shown) for (const { from, to } of hops) if (from === name) shown.add(to);

  const pairs = new Map(hops.map(({ from, to }) => [`${from}\0${to}`, { from, to }]));
  const byOwner = Map.groupBy(findings, ({ file }) => workspace.ownerOf(file)?.name);
  return {
    view: 'packages',
    app: null,
    nodes: workspace.packages
      .filter(({ name }) => shown.has(name))
      .toSorted((a, b) => rankOf(a.role) - rankOf(b.role) || a.role.localeCompare(b.role, 'en'))
      .map(({ name, role, folder, host }) => ({
        id: name,
        label: host ? name.slice(name.lastIndexOf('/') + 1) : name,
        group: role,
        detail: folder,
        faults: describe(byOwner.get(name) ?? []),
      })),
    edges: [...pairs.keys()]
      .toSorted()
      .map((key) => pairs.get(key)!)
      .filter(({ from }) => shown.has(from))
      .map(({ from, to }) => ({
        from,
        to,
        faults: describe(
          findings.filter((each) => each.hops?.some((hop) => hop.from === from && hop.to === to)),
        ),
      })),
  };
}

function serviceDiagram({ name: app, outline: { services }, findings }: CheckedApp): Diagram {
  const about = services.map(({ name }) => findings.filter((each) => mentions(each, name)));
  return {
    view: 'services',
    app,
    nodes: services.map(({ name, module, lifetime }, index) => ({
      id: String(index),
      label: name,
      group: module ?? 'overrides',
      detail: lifetime,
      faults: describe(about[index]!),
    })),
    edges: services.flatMap(({ dependencies }, from) =>
      [...new Set(dependencies)].map((to) => ({
        from: String(from),
        to: String(to),
        faults: describe(about[from]!.filter((each) => about[to]!.includes(each))),
      })),
    ),
  };
}

function intentDiagram({ name: app, outline: { intents, routes }, findings }: CheckedApp): Diagram {
  const about = (code: RegExp, ...names: string[]): string[] =>
    describe(
      findings.filter((each) => code.test(each.code) && names.some((name) => mentions(each, name))),
    );
  const node = (group: string, label: string, detail: string, faults: string[]): DiagramNode => ({
    id: `${group} ${label}`,
    label,
    group,
    detail,
    faults,
  });
  const missing = intents.flatMap((intent) => intent.routes.filter(({ isMissing }) => isMissing));

  const nodes = [
    ...intents.map(({ type, module, state }) =>
      node(
        'intents',
        type,
        state === 'mapped' ? module : `${module}, ${state}`,
        about(/-intent$|^missing-route$/, type),
      ),
    ),
    ...missing.map(({ name }) => node('routes', name, 'no screen', about(/^missing-route$/, name))),
    ...routes.map(({ name, path }) => node('routes', name, path, about(/-route$/, name, path))),
  ];
  return {
    view: 'intents',
    app,
    nodes: [...new Map(nodes.map((each) => [each.id, each])).values()],
    edges: intents.flatMap(({ type, routes: targets }) =>
      targets.map(({ name, isMissing }) => ({
        from: `intents ${type}`,
        to: `routes ${name}`,
        faults: isMissing ? about(/^missing-route$/, type) : [],
      })),
    ),
  };
}
