import type { Collection } from './collection.ts';
import { ambientProvider, duplicateProvider, unknownOverride } from './faults.ts';
import type { Graph } from './graph.ts';
import { ambientToken, isAmbient, keyOf } from './key.ts';
import type { Key } from './key.ts';
import type { Module } from './module.ts';
import { constantNode, createNode } from './node.ts';
import type { Node } from './node.ts';
import type { Provider } from './provider.ts';
import type { Fault } from './wiring-error.ts';

function add(
  graph: Graph,
  provider: Provider,
  module?: Module,
  exported?: boolean,
  isOverride?: boolean,
): Node {
  const node = createNode(provider, module, graph.depth, exported, isOverride);
  graph.nodes.set(provider.key, node);
  return node;
}

export function addProviders(graph: Graph, module: Module, faults: Fault[]): void {
  module.providers.forEach((provider) => {
    const { key } = provider;
    const node = createNode(provider, module, graph.depth, module.exports.includes(key));
    const first = graph.node(key);
    if (isAmbient(key)) faults.push(ambientProvider(module, key));
    else if (first) faults.push(duplicateProvider(first, node));
    else graph.nodes.set(key, node);
  });
}

export function addContributions(graph: Graph, modules: readonly Module[]): void {
  for (const module of modules) {
    for (const { collection, subject, deps, create } of module.contributes) {
      const key = { ...ambientToken(`a contribution to ${collection.name}`), from: module.name };
      if (create) add(graph, { key, lifetime: 'inferred', deps, create }, module);
      else graph.nodes.set(key, constantNode(key, subject, module));

      const target = collection as Collection;
      const entries = graph.collections.get(target) ?? [...graph.entries(target)];
      entries.push({ module, subject, key });
      graph.collections.set(target, entries);
    }
  }
  for (const [key, entries] of graph.collections) {
    const deps = entries.map((entry) => entry.key);
    add(graph, { key, lifetime: 'inferred', deps, create: (...items) => items });
    graph.nodes.set(key.entries, constantNode(key.entries, entries));
  }
}

/** Every key that some module requires or depends on. */
function keysAskedFor(graph: Graph): Set<Key> {
  const asked = graph
    .allModules()
    .flatMap(({ requires, providers, contributes }) => [
      ...requires,
      ...[...providers, ...contributes].flatMap(({ deps }) => deps.map(keyOf)),
    ]);
  return new Set(asked);
}

export function addOverrides(graph: Graph, overrides: readonly Provider[], faults: Fault[]): void {
  let askedFor: Set<Key> | undefined;
  for (const provider of overrides) {
    const { key } = provider;
    const replaced = graph.node(key);
    const node = createNode(provider, replaced?.module, graph.depth, replaced?.exported, true);
    if (isAmbient(key) || !(replaced || (askedFor ??= keysAskedFor(graph)).has(key))) {
      faults.push(unknownOverride(key));
    } else if (replaced?.isOverride && replaced.depth === graph.depth) {
      faults.push(duplicateProvider(replaced, node));
    } else {
      graph.nodes.set(key, node);
    }
  }
}

/** Copies into a scope's layer whatever depends, however indirectly, on what the layer changes. */
export function addDependants(graph: Graph, parent: Graph): Set<Node> {
  const rebuilt = new Set<Node>();
  // A map's iterator also visits the keys that are added on the way.
  for (const changed of graph.nodes.keys()) {
    for (const key of parent.dependants(changed)) {
      if (graph.nodes.has(key)) continue;
      const { provider, module, exported, isOverride } = parent.node(key)!;
      rebuilt.add(add(graph, provider, module, exported, isOverride));
    }
  }
  return rebuilt;
}
