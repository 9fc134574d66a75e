import type { Collection } from './collection.ts';
import { ambientProvider, duplicateProvider, unknownOverride } from './faults.ts';
import type { Graph } from './graph.ts';
import { ambientToken, isAmbient, keyOf } from './key.ts';
import type { Key } from './key.ts';
import type { Module } from './module.ts';
import { constantNode, Node } from './node.ts';
import type { Binding } from './node.ts';
import type { Provider } from './provider.ts';
import type { Fault } from './wiring-error.ts';

function bind(graph: Graph, binding: Binding): void {
  graph.nodes.set(binding.provider.key, new Node(binding, graph.depth));
}

export function addProviders(graph: Graph, modules: readonly Module[], faults: Fault[]): void {
  for (const module of modules) {
    const exports = new Set(module.exports);
    for (const provider of module.providers) {
      const node = new Node({ provider, module, exported: exports.has(provider.key) }, graph.depth);
      const first = graph.node(provider.key);
      if (isAmbient(provider.key)) faults.push(ambientProvider(module, provider.key));
      else if (first) faults.push(duplicateProvider(first, node));
      else graph.nodes.set(provider.key, node);
    }
  }
}

export function addContributions(graph: Graph, modules: readonly Module[]): void {
  for (const module of modules) {
    for (const { collection, subject, deps, create } of module.contributes) {
      const key = { ...ambientToken(`a contribution to ${collection.name}`), from: module.name };
      const provider: Provider | undefined = create && { key, lifetime: 'inferred', deps, create };
      if (provider) bind(graph, { provider, module, exported: true });
      else graph.nodes.set(key, constantNode(key, subject, module));

      const target = collection as Collection;
      const entries = graph.collections.get(target) ?? [...graph.entries(target)];
      entries.push({ module, subject, key });
      graph.collections.set(target, entries);
    }
  }
  for (const [key, entries] of graph.collections) {
    const deps = entries.map((entry) => entry.key);
    const provider: Provider = { key, lifetime: 'inferred', deps, create: (...items) => items };
    bind(graph, { provider, exported: true });
    graph.nodes.set(key.entries, constantNode(key.entries, entries));
  }
}

export function addOverrides(graph: Graph, overrides: readonly Provider[], faults: Fault[]): void {
  const isAskedFor = (key: Key): boolean =>
    graph
      .allModules()
      .some(
        ({ requires, providers, contributes }) =>
          requires.includes(key) ||
          [...providers, ...contributes].some(({ deps }) => deps.map(keyOf).includes(key)),
      );

  for (const provider of overrides) {
    const { key } = provider;
    const replaced = graph.node(key);
    const module = replaced?.binding.module;
    const exported = replaced?.exported ?? true;
    const node = new Node({ provider, module, exported, isOverride: true }, graph.depth);
    if (isAmbient(key) || !(replaced || isAskedFor(key))) {
      faults.push(unknownOverride(key));
    } else if (replaced?.binding.isOverride && replaced.depth === graph.depth) {
      faults.push(duplicateProvider(replaced, node));
    } else {
      graph.nodes.set(key, node);
    }
  }
}

/** Copies into a scope's layer whatever depends, however indirectly, on what the layer changes. */
export function addDependants(graph: Graph, parent: Graph): void {
  // A map's iterator also visits the keys that are added on the way.
  for (const changed of graph.nodes.keys()) {
    for (const key of parent.dependants(changed)) {
      if (!graph.nodes.has(key)) bind(graph, parent.node(key)!.binding);
    }
  }
}
