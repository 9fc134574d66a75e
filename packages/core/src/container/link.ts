import { chainTooDeep, maxChain, providerCycle, unreachable } from './faults.ts';
import type { Graph } from './graph.ts';
import { isAmbient, keyOf } from './key.ts';
import type { Dependency } from './key.ts';
import { constantNode, livesLong } from './node.ts';
import type { Node } from './node.ts';
import { sees } from './sees.ts';
import { isTailored, tailoredFactory } from './tailor.ts';
import type { Fault } from './wiring-error.ts';

const onPath = -1;

/**
 * Links each node of the layer to its dependencies, and lists the nodes in `graph.order`. One walk
 * does it all, since it is most of the cost of `createApp`.
 */
export function link(graph: Graph, faults: Fault[]): void {
  const path: Node[] = [];
  let tooDeep: Node | undefined;

  function target(node: Node, dependency: Dependency): Node {
    const { module } = node;
    const key = keyOf(dependency);
    const found = graph.node(key);
    const isOptional = key !== dependency;
    if (found && sees(module, found, isOptional || node.isOverride)) return found;
    if (isAmbient(key)) return constantNode(key, []);
    // An unfilled port has been reported already, once for its whole module.
    if (!isOptional && !module?.requires.includes(key)) {
      faults.push(unreachable(node, key, found, module));
    }
    return constantNode(key, undefined);
  }

  function visit(node: Node): void {
    if (node.height !== 0) return;
    const { lifetime, deps: wanted, eager } = node.provider;
    const deps = wanted.map((dependency) => target(node, dependency));
    let height = 1;
    node.height = onPath;
    path.push(node);
    for (let at = 0; at < deps.length; at++) {
      const dep = deps[at]!;
      if (dep.height === onPath) {
        if (deps.indexOf(dep) === at) {
          faults.push(providerCycle([...path.slice(path.indexOf(dep)), dep]));
        }
      } else if (dep.height === 0) {
        // The limit on chains also keeps this walk from overflowing the stack.
        if (path.length < maxChain) visit(dep);
        else tooDeep ??= path[0];
      }
      if (dep.height >= height) height = dep.height + 1;
      if (dep.scopedBy && !livesLong(node)) node.scopedBy ??= dep;
      if (isTailored(dep.provider.key)) node.create = tailoredFactory(node);
    }
    path.pop();

    node.deps = deps;
    node.height = height;
    if (height > maxChain) tooDeep ??= node;
    if (lifetime === 'scoped') node.scopedBy = node;
    if (node.scopedBy && node.depth === 0) node.slot = graph.slots++;
    if (lifetime === 'bootable') graph.boots = true;
    if (eager) graph.eager.push(node);
    graph.order.push(node);
  }

  graph.nodes.forEach(visit);
  if (tooDeep) faults.push(chainTooDeep(tooDeep));
}
