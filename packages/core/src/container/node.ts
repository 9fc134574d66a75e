import { isAmbient } from './key.ts';
import type { Key } from './key.ts';
import type { Module } from './module.ts';
import type { Factory, Provider } from './provider.ts';
import { tailoredFactory } from './tailor.ts';

/** A provider as it stands in an app. A scope that rebuilds a service reuses its binding. */
export interface Binding {
  readonly provider: Provider;
  /** Absent for what the app or the container supplies. */
  readonly module?: Module | undefined;
  readonly exported: boolean;
  readonly isOverride?: boolean;
}

/** A binding linked to its dependencies. Resolving follows these links and never a map. */
export class Node {
  readonly binding: Binding;
  readonly provider: Provider;
  readonly create: Factory;
  readonly exported: boolean;
  /** How deep the scope is that added this node. The app is 0. */
  readonly depth: number;
  deps: Node[] = [];
  /** The next step on its way to a scoped service, or itself if it is one. */
  scopedBy: Node | undefined = undefined;
  /** The length of its longest chain of dependencies; 0 until it has been visited. */
  height = 0;
  /** Set for a node with one instance. The app's scoped nodes keep theirs in each scope. */
  built = false;
  value: unknown = undefined;

  constructor(binding: Binding, depth: number) {
    this.binding = binding;
    this.provider = binding.provider;
    this.create = tailoredFactory(binding.provider, binding.module);
    this.exported = binding.exported;
    this.depth = depth;
  }
}

/** A node that holds `value` from the start, and never disposes it. */
export function constantNode(key: Key, value: unknown, module?: Module): Node {
  const provider: Provider = { key, lifetime: 'inferred', deps: [], create: () => value };
  const node = new Node({ provider, module, exported: true }, 0);
  node.built = true;
  node.value = value;
  node.height = 1;
  return node;
}

/** Stands in for a key with no node: a collection is empty, and anything else is `undefined`. */
export function absentNode(key: Key): Node {
  return constantNode(key, isAmbient(key) ? [] : undefined);
}
