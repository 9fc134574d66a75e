import type { Key } from './key.ts';
import type { Module } from './module.ts';
import type { Factory, Provider } from './provider.ts';

/**
 * A provider as it stands in an app, linked to its dependencies. Resolving follows these links and
 * never a map. It is a plain object, which is the quickest kind to make before the code is warm.
 */
export interface Node {
  readonly provider: Provider;
  /** Absent for what the app or the container supplies. */
  readonly module: Module | undefined;
  /** How deep the scope is that added this node. The app is 0. */
  readonly depth: number;
  readonly exported: boolean;
  readonly isOverride: boolean;
  create: Factory | undefined;
  deps: readonly Node[];
  /** The next step on its way to a scoped service, or itself if it is one. */
  scopedBy: Node | undefined;
  /** The length of its longest chain of dependencies; 0 until it has been linked. */
  height: number;
  /** For the app's scoped nodes: where each outermost scope keeps its instance. Otherwise -1. */
  slot: number;
  /** Made on first use, for a node with many instances. */
  build: ((owner: Owner) => unknown) | undefined;
  /** Set for a node with one instance. */
  built: boolean;
  value: unknown;
}

export interface Disposer {
  readonly node: Node;
  /** What to take out of `owned` afterwards. An alias has nothing to give up. */
  readonly claimed: object | undefined;
  readonly dispose: () => unknown;
}

/** A scope, as far as building services goes. Its lists are made on first use. */
export interface Owner {
  readonly parent: Owner | undefined;
  readonly depth: number;
  /** Services of this app that have an owner, so that an alias is not disposed a second time. */
  readonly owned: WeakSet<object>;
  /** By `Node.slot`. */
  instances: unknown[] | undefined;
  /** In order of creation, which puts dependencies first. */
  disposers: Disposer[] | undefined;
}

const unlinked: readonly Node[] = [];

export function createNode(
  provider: Provider,
  module: Module | undefined,
  depth: number,
  exported = true,
  isOverride = false,
): Node {
  return {
    provider,
    module,
    depth,
    exported,
    isOverride,
    create: provider.create,
    deps: unlinked,
    scopedBy: undefined,
    height: 0,
    slot: -1,
    build: undefined,
    built: false,
    value: undefined,
  };
}

/** A node that holds `value` from the start, and never disposes it. */
export function constantNode(key: Key, value: unknown, module?: Module): Node {
  const node = createNode({ key, lifetime: 'inferred', deps: [] }, module, 0);
  node.built = true;
  node.value = value;
  node.height = 1;
  return node;
}

export const livesLong = ({ provider }: Node): boolean =>
  provider.lifetime === 'singleton' || provider.lifetime === 'bootable';
