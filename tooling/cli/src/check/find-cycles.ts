/**
 * Short cycles that together cover every edge that is on any cycle. Each starts at the first node,
 * in the graph's order, that has an edge still to be covered.
 */
export function findCycles<Edge>(
  graph: ReadonlyMap<string, readonly Edge[]>,
  targetOf: (edge: Edge) => string,
): Edge[][] {
  const groupOf = findGroups(graph, targetOf);
  const edgesOf = new Map<string, Edge[]>();
  for (const [node, edges] of graph) {
    const within = edges.filter((edge) => groupOf.get(targetOf(edge)) === groupOf.get(node));
    if (within.length === 0) continue;
    // One edge for each target, in the order of their names, so that moving an import changes nothing.
    const byTarget = Map.groupBy(within, targetOf);
    edgesOf.set(
      node,
      [...byTarget.keys()].toSorted().map((target) => byTarget.get(target)![0]!),
    );
  }

  const covered = new Set<Edge>();
  const cycles: Edge[][] = [];
  for (const [node, edges] of edgesOf) {
    for (const edge of edges) {
      if (covered.has(edge)) continue;
      const ways = shortestWays(edgesOf, targetOf, targetOf(edge), node);
      const cycle = [edge, ...wayTo(ways, node)];
      for (const each of cycle) covered.add(each);
      cycles.push(cycle);
    }
  }
  return cycles;
}

/** For each node that is reached: the last step of the shortest way to it. The start has none. */
export type Ways<Edge> = Map<string, { readonly from: string; readonly edge: Edge } | undefined>;

/** A breadth-first search, which stops early if it reaches `goal`. */
export function shortestWays<Edge>(
  graph: ReadonlyMap<string, readonly Edge[]>,
  targetOf: (edge: Edge) => string,
  start: string,
  goal?: string,
): Ways<Edge> {
  const ways: Ways<Edge> = new Map([[start, undefined]]);
  // A Map's iterator visits the entries that are added on the way.
  for (const from of ways.keys()) {
    if (goal !== undefined && ways.has(goal)) break;
    for (const edge of graph.get(from) ?? [])
      if (!ways.has(targetOf(edge))) ways.set(targetOf(edge), { from, edge });
  }
  return ways;
}

export function wayTo<Edge>(ways: Ways<Edge>, node: string): Edge[] {
  const edges: Edge[] = [];
  for (let step = ways.get(node); step; step = ways.get(step.from)) edges.push(step.edge);
  return edges.toReversed();
}

/**
 * Gives the nodes that reach each other the same number. This is Tarjan's algorithm, with a stack
 * of its own, since a chain of imports can be deeper than the call stack.
 */
function findGroups<Edge>(
  graph: ReadonlyMap<string, readonly Edge[]>,
  targetOf: (edge: Edge) => string,
): Map<string, number> {
  const groups = new Map<string, number>();
  const order = new Map<string, number>();
  const open: string[] = [];
  const path: { node: string; next: number; lowest: number }[] = [];
  const enter = (node: string): void => {
    path.push({ node, next: 0, lowest: order.size });
    order.set(node, order.size);
    open.push(node);
  };

  for (const start of graph.keys()) {
    if (!order.has(start)) enter(start);
    for (let step = path.at(-1); step; step = path.at(-1)) {
      const edge = graph.get(step.node)![step.next++];
      if (edge !== undefined) {
        const target = targetOf(edge);
        if (!graph.has(target) || groups.has(target)) continue;
        if (order.has(target)) step.lowest = Math.min(step.lowest, order.get(target)!);
        else enter(target);
        continue;
      }
      path.pop();
      const parent = path.at(-1);
      if (parent) parent.lowest = Math.min(parent.lowest, step.lowest);
      if (step.lowest !== order.get(step.node)) continue;
      for (const node of open.splice(open.lastIndexOf(step.node))) groups.set(node, step.lowest);
    }
  }
  return groups;
}
