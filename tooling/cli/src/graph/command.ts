import { writeFileSync } from 'node:fs';
import { defineCommand, type ArgsDef } from 'citty';
import { checkWorkspace } from '../check/check-workspace.ts';
import { chooseAmong } from '../generators/choose.ts';
import { Dialogue } from '../generators/dialogue.ts';
import { refuseUnknownArgs } from '../refuse-unknown-args.ts';
import { UserError } from '../user-error.ts';
import type { WorkspacePackage } from '../workspace/read-workspace.ts';
import { buildGraph } from './build-graph.ts';
import type { Diagram } from './diagram.ts';
import { toHtml } from './to-html.ts';
import { toMermaid } from './to-mermaid.ts';

const flags = {
  format: {
    type: 'enum',
    options: ['mermaid', 'json', 'html'],
    default: 'mermaid',
    description: 'JSON and HTML hold every view',
  },
  view: {
    type: 'enum',
    options: ['packages', 'services', 'intents'],
    description: 'Only this view. Mermaid shows the packages unless told',
  },
  app: {
    type: 'string',
    valueHint: 'name',
    description: 'Only this app, by name or folder, and what it is made of',
  },
  roles: {
    type: 'string',
    valueHint: 'app,feature',
    description: 'Only the packages of these roles',
  },
  out: { type: 'string', valueHint: 'file', description: 'Write this file, and print nothing' },
} satisfies ArgsDef;

export const graphCommand = defineCommand({
  meta: { name: 'graph', description: 'Draw packages, services and intents, with faults in red' },
  args: flags,
  async run({ args }) {
    refuseUnknownArgs(args, flags);
    const checked = await checkWorkspace(process.cwd(), true);
    const { packages } = checked.workspace;
    const roles = args.roles?.split(',').map((role) => role.trim());
    const app = args.app === undefined ? undefined : await appNamed(args.app, packages);
    for (const role of roles ?? []) expectRole(role, packages);

    const view = args.view ?? (args.format === 'mermaid' ? 'packages' : undefined);
    const graph = buildGraph(checked, app);
    const diagrams = graph.diagrams
      .filter((each) => view === undefined || each.view === view)
      .map((each) => (roles && each.view === 'packages' ? keepGroups(each, roles) : each));
    const [first, second] = diagrams;
    if (!first)
      throw new UserError(
        `There are no ${view} to draw.\nThey come from an app's \`mortise.entry\`: run \`mortise check\` to see whether it loads.`,
      );

    let text: string;
    if (args.format === 'json') text = JSON.stringify({ ...graph, diagrams }, undefined, 2);
    else if (args.format === 'html') text = toHtml({ ...graph, diagrams });
    else if (second)
      throw new UserError(
        `A Mermaid diagram shows one app.\nChoose with --app: ${diagrams.map((each) => each.app).join(', ')}.`,
      );
    else text = toMermaid(first);

    if (args.out === undefined) return console.log(text);
    try {
      writeFileSync(args.out, `${text}\n`);
    } catch (cause) {
      throw new UserError(`Cannot write ${args.out}: ${String(cause)}`, { cause });
    }
  },
});

async function appNamed(typed: string, packages: readonly WorkspacePackage[]): Promise<string> {
  const apps = packages.filter(({ role }) => role === 'app');
  const advice = 'Give its name or its folder.';
  return (await chooseAmong(apps, new Dialogue({ yes: true }), typed, advice)).name;
}

function expectRole(name: string, packages: readonly WorkspacePackage[]): void {
  const known: string[] = packages.map(({ role }) => role);
  if (known.includes(name)) return;
  throw new UserError(
    `This workspace has no role named ${name}.\nIt has: ${[...new Set(known)].join(', ')}.`,
  );
}

function keepGroups(diagram: Diagram, groups: readonly string[]): Diagram {
  const nodes = diagram.nodes.filter(({ group }) => groups.includes(group));
  const ids = new Set(nodes.map(({ id }) => id));
  return {
    ...diagram,
    nodes,
    edges: diagram.edges.filter(({ from, to }) => ids.has(from) && ids.has(to)),
  };
}
