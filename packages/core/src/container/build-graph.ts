import type { AnyIntent } from '../navigation/intent.ts';
import { Navigation } from '../navigation/map-intents.ts';
import type { IntentMap } from '../navigation/map-intents.ts';
import { addContributions, addDependants, addOverrides, addProviders } from './add-nodes.ts';
import type { Wiring } from './collection.ts';
import {
  captiveDependency,
  duplicateIntent,
  emptyExport,
  unmappedIntent,
  unreachable,
} from './faults.ts';
import type { Graph } from './graph.ts';
import { isAmbient } from './key.ts';
import { link } from './link.ts';
import { loadModules } from './load-modules.ts';
import type { Module } from './module.ts';
import { livesLong } from './node.ts';
import type { Node } from './node.ts';
import type { ScopeOptions } from './scope.ts';
import { has, sees } from './sees.ts';
import { WiringError } from './wiring-error.ts';
import type { Fault } from './wiring-error.ts';

/** Fills, links and checks an empty layer, running no factory. Throws every fault at once. */
export function buildGraph(graph: Graph, options: ScopeOptions): Graph {
  const { modules: listed = [], overrides = [] } = options;
  const faults: Fault[] = [];

  const modules = loadModules(graph, listed, overrides, faults);
  modules.forEach((module) => addProviders(graph, module, faults));
  addContributions(graph, modules);
  addOverrides(graph, overrides, faults);
  const rebuilt = graph.parent && addDependants(graph, graph.parent);

  modules.forEach((module) => checkManifest(graph, module, faults));
  link(graph, faults);
  // A rebuilt singleton belongs to the scope that rebuilt it, so it holds nothing captive.
  graph.order.forEach((node) => rebuilt?.has(node) || checkCaptives(node, faults));
  if (modules.length > 0) checkIntents(graph, faults);
  checkCollections(graph, faults);

  if (faults.length > 0) throw new WiringError(faults);
  return graph;
}

function checkManifest(graph: Graph, module: Module, faults: Fault[]): void {
  for (const key of module.exports) {
    if (graph.node(key)?.module !== module && !has(module, key))
      faults.push(emptyExport(module, key));
  }
  for (const key of module.requires) {
    const target = graph.node(key);
    if (isAmbient(key) || (target && sees(module, target, false))) continue;
    const users = module.providers.filter(({ deps }) => deps.includes(key));
    const names = users.map((user) => user.key.name).join(', ');
    const consumer = names ? `${module.name} (for ${names})` : module.name;
    faults.push(unreachable(consumer, key, target, module));
  }
}

function checkCaptives(node: Node, faults: Fault[]): void {
  if (!livesLong(node)) return;
  for (const held of node.deps) if (held.scopedBy) faults.push(captiveDependency(node, held));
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
