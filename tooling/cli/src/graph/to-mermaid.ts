import type { Diagram } from './diagram.ts';

const red = '#d1242f';

/** Anything that Mermaid, Markdown or HTML could read as syntax becomes a character code. */
const quote = (text: string): string =>
  `"${text.replaceAll(/[^\p{L}\p{N} @/.,-]/gu, (character) => `#${character.codePointAt(0)};`)}"`;

/** One flowchart, with a subgraph for each group. */
export function toMermaid({ view, nodes, edges }: Diagram): string {
  const ids = new Map(nodes.map(({ id }, index) => [id, `n${index}`]));
  const lines = [...Map.groupBy(nodes, ({ group }) => group)].flatMap(([group, members], index) => [
    `subgraph g${index}[${quote(group)}]`,
    ...members.map(({ id, label }) => `  ${ids.get(id)}[${quote(label)}]`),
    'end',
  ]);

  const bySource = Map.groupBy(edges, ({ from }) => from);
  for (const [from, outgoing] of bySource) {
    lines.push(`${ids.get(from)} --> ${outgoing.map(({ to }) => ids.get(to)).join(' & ')}`);
  }

  const redNodes = nodes.filter(({ faults }) => faults.length > 0).map(({ id }) => ids.get(id));
  const redEdges = [...bySource.values()]
    .flat()
    .flatMap(({ faults }, index) => (faults.length > 0 ? index : []));
  if (redNodes.length > 0)
    lines.push(
      `classDef fault stroke:${red},stroke-width:3px`,
      `class ${redNodes.join(',')} fault`,
    );
  if (redEdges.length > 0)
    lines.push(`linkStyle ${redEdges.join(',')} stroke:${red},stroke-width:3px`);
  return [`flowchart ${view === 'packages' ? 'TB' : 'LR'}`, ...lines].join('\n  ');
}
