import type { AnyIntent } from '../navigation/intent.ts';
import { Navigation } from '../navigation/map-intents.ts';
import type { IntentMap } from '../navigation/map-intents.ts';
import { addContributions, addDependants, addOverrides, addProviders } from './add-nodes.ts';
import type { Wiring } from './collection.ts';
import { captiveDependency, duplicateIntent, unmappedIntent } from './faults.ts';
import type { Graph } from './graph.ts';
import { checkManifest, link } from './link.ts';
import { loadModules } from './load-modules.ts';
import type { Module } from './module.ts';
import type { Node } from './node.ts';
import type { ScopeOptions } from './scope.ts';
import { sortNodes } from './sort-nodes.ts';
import { WiringError } from './wiring-error.ts';
import type { Fault } from './wiring-error.ts';

/** Fills, links and checks an empty layer, running no factory. Throws every fault at once. */
export function buildGraph(graph: Graph, options: ScopeOptions): Graph {
  const { modules: listed = [], overrides = [] } = options;
  const faults: Fault[] = [];

  const modules = loadModules(graph, listed, overrides, faults);
  addProviders(graph, modules, faults);
  addContributions(graph, modules);
  addOverrides(graph, overrides, faults);
  const declared = [...graph.nodes.values()];
  if (graph.parent) addDependants(graph, graph.parent);

  for (const module of modules) checkManifest(graph, module, faults);
  for (const node of graph.nodes.values()) link(graph, node, faults);
  graph.order = sortNodes(graph.nodes.values(), faults);
  graph.eager = graph.order.filter((node) => node.provider.eager);
  markScoped(graph.order);

  // A rebuilt singleton belongs to the scope that rebuilt it, so only declared ones can be captors.
  for (const node of declared) checkCaptives(node, faults);
  if (modules.length > 0) checkIntents(graph, faults);
  checkCollections(graph, faults);

  if (faults.length > 0) throw new WiringError(faults);
  return graph;
}

const needsScope = (node: Node): boolean => node.scopedBy !== undefined;
const isLongLived = ({ provider }: Node): boolean =>
  provider.lifetime === 'singleton' || provider.lifetime === 'bootable';

function markScoped(order: readonly Node[]): void {
  for (const node of order) {
    if (node.provider.lifetime === 'scoped') node.scopedBy = node;
    else if (!isLongLived(node)) node.scopedBy = node.deps.find(needsScope);
  }
}

function checkCaptives(node: Node, faults: Fault[]): void {
  if (!isLongLived(node)) return;
  for (const held of node.deps) if (needsScope(held)) faults.push(captiveDependency(node, held));
}

function checkIntents(graph: Graph, faults: Fault[]): void {
  const navigation = graph.node(Navigation)!.value as IntentMap;
  const seen = new Map<string, { intent: AnyIntent; module: Module }>();
  for (const module of graph.allModules()) {
    for (const intent of module.intents) {
      const first = seen.get(intent.type);
      if (!first) {
        seen.set(intent.type, { intent, module });
        if (!navigation.has(intent)) faults.push(unmappedIntent(module, intent.type));
      } else if (first.intent !== intent) {
        faults.push(duplicateIntent(intent.type, first.module, module));
      }
    }
  }
}

function checkCollections(graph: Graph, faults: Fault[]): void {
  const wiring: Wiring = {
    provides: (key) => graph.node(key)?.exported ?? false,
    entries: (collection) => graph.entries(collection) as never,
  };
  for (const [collection, entries] of graph.collections) {
    faults.push(...(collection.check?.(entries, wiring) ?? []));
  }
}
