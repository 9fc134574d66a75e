import { chainTooDeep, maxChain, providerCycle } from './faults.ts';
import type { Node } from './node.ts';
import type { Fault } from './wiring-error.ts';

const onPath = -1;

/** Orders nodes with dependencies first, and reports cycles. It uses no recursion. */
export function sortNodes(nodes: Iterable<Node>, faults: Fault[]): Node[] {
  const order: Node[] = [];
  const path: Node[] = [];
  const cursors: number[] = [];
  const enter = (node: Node): void => {
    node.height = onPath;
    path.push(node);
    cursors.push(0);
  };

  for (const start of nodes) {
    if (start.height === 0) enter(start);
    for (let node = path.at(-1); node; node = path.at(-1)) {
      const index = cursors[path.length - 1]!++;
      const dep = node.deps[index];
      if (!dep) {
        node.height = 1 + node.deps.reduce((tallest, { height }) => Math.max(tallest, height), 0);
        if (node.height === maxChain + 1) faults.push(chainTooDeep(node));
        order.push(node);
        path.pop();
        cursors.pop();
      } else if (dep.height === 0) {
        enter(dep);
      } else if (dep.height === onPath && node.deps.indexOf(dep) === index) {
        faults.push(providerCycle([...path.slice(path.indexOf(dep)), dep]));
      }
    }
  }
  return order;
}
