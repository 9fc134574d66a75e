import type { Collection, Entry } from './collection.ts';
import { duplicateProvider, unknownOverride } from './faults.ts';
import type { Graph, Item } from './graph.ts';
import { isAmbient, keyOf } from './key.ts';
import type { Key } from './key.ts';
import type { Module } from './module.ts';
import { constantNode, contributionKey, Node } from './node.ts';
import type { Binding } from './node.ts';
import type { Provider } from './provider.ts';
import { CurrentScope } from './scope.ts';
import type { Scope } from './scope.ts';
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
      if (first) faults.push(duplicateProvider(first, node));
      else graph.nodes.set(provider.key, node);
    }
  }
}

export function addContributions(graph: Graph, modules: readonly Module[]): void {
  for (const module of modules) {
    for (const { collection, subject, deps, create } of module.contributes) {
      const key = contributionKey(collection);
      const provider: Provider | undefined = create && { key, lifetime: 'inferred', deps, create };
      if (provider) bind(graph, { provider, module, exported: true });
      else graph.nodes.set(key, constantNode(key, subject, module));

      const target = collection as Collection;
      const items = graph.collections.get(target) ?? [...graph.items(target)];
      items.push({ key, module, subject });
      graph.collections.set(target, items);
    }
  }
  for (const [collection, items] of graph.collections) addCollection(graph, collection, items);
}

function addCollection(graph: Graph, collection: Collection, items: readonly Item[]): void {
  const keys = items.map((item) => item.key);
  const entries = (scope: unknown): Entry<unknown>[] =>
    items.map(({ key, module, subject }) => ({
      module,
      subject,
      get: () => (scope as Scope).get(key),
    }));
  bind(graph, {
    provider: { key: collection, lifetime: 'inferred', deps: keys, create: (...all) => all },
    exported: true,
  });
  bind(graph, {
    provider: {
      key: collection.entries,
      lifetime: 'inferred',
      deps: [CurrentScope],
      create: entries,
    },
    exported: true,
    later: keys,
  });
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
