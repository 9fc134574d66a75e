import type { Collection, Entry } from './collection.ts';
import { keyOf } from './key.ts';
import type { Key } from './key.ts';
import type { Module } from './module.ts';
import type { Node } from './node.ts';

/**
 * The nodes that an app, or one scope, adds. A scope's graph is a thin layer over its parent's,
 * and a parent never points at it.
 */
export class Graph {
  readonly parent: Graph | undefined;
  readonly depth: number;
  readonly nodes = new Map<Key, Node>();
  /** What `get` has given out that has one instance: a warm lookup ends here. */
  readonly given = new Map<Key, unknown>();
  /** In module order: imports first, then as listed. */
  readonly modules = new Map<string, Module>();
  /** All the entries of each collection that this layer adds to, its parents' included. */
  readonly collections = new Map<Collection, Entry[]>();
  /** This layer's nodes that have a factory to run, dependencies first. */
  readonly order: Node[] = [];
  readonly eager: Node[] = [];
  boots = false;
  slots = 0;
  #dependants: Map<Key, Key[]> | undefined;

  constructor(parent: Graph | undefined, depth: number) {
    this.parent = parent;
    this.depth = depth;
  }

  node(key: Key): Node | undefined {
    return this.nodes.get(key) ?? this.parent?.node(key);
  }

  module(name: string): Module | undefined {
    return this.modules.get(name) ?? this.parent?.module(name);
  }

  allModules(): Module[] {
    return [...(this.parent?.allModules() ?? []), ...this.modules.values()];
  }

  entries(collection: Collection): readonly Entry[] {
    return this.collections.get(collection) ?? this.parent?.entries(collection) ?? [];
  }

  /** The keys whose current provider names `key`. The index is made when a scope first needs it. */
  dependants(key: Key): Key[] {
    if (!this.#dependants) {
      const index = (this.#dependants = new Map<Key, Key[]>());
      for (const [user, { provider }] of this.nodes) {
        for (const used of provider.deps.map(keyOf)) {
          const users = index.get(used) ?? [];
          users.push(user);
          index.set(used, users);
        }
      }
    }
    const inherited = this.parent?.dependants(key).filter((user) => !this.nodes.has(user)) ?? [];
    return [...inherited, ...(this.#dependants.get(key) ?? [])];
  }
}
