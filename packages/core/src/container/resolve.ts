import { label } from './faults.ts';
import type { Node } from './node.ts';
import { CurrentScope } from './scope.ts';

export interface Disposer {
  readonly node: Node;
  /** What to take out of `owned` afterwards. An alias has nothing to give up. */
  readonly claimed: object | undefined;
  readonly dispose: () => unknown;
}

/** A scope, as far as building services goes. Its containers are made on first use. */
export interface Owner {
  readonly parent: Owner | undefined;
  readonly depth: number;
  /** Services of this app that have an owner, so that an alias is not disposed a second time. */
  readonly owned: WeakSet<object>;
  instances: Map<Node, unknown> | undefined;
  /** In order of creation, which puts dependencies first. */
  disposers: Disposer[] | undefined;
}

export function resolve(node: Node, asker: Owner): unknown {
  if (node.built) return node.value;
  const { lifetime, key } = node.provider;
  if (lifetime === 'transient') return key === CurrentScope ? asker : build(node, asker);
  if (lifetime === 'bootable') {
    throw new Error(
      `${label(node)} is a bootable, and it has not started yet.\n` +
        'Await `app.start()` before looking it up, or anything that depends on it.',
    );
  }

  const perScope = node.depth === 0 && node.scopedBy !== undefined;
  const depth = perScope ? 1 : node.depth;
  let owner = asker;
  while (owner.depth > depth) owner = owner.parent!;

  if (!perScope) {
    node.value = build(node, owner);
    node.built = true;
    return node.value;
  }
  const instances = (owner.instances ??= new Map());
  let service: unknown = instances.get(node);
  if (service === undefined && !instances.has(node)) {
    instances.set(node, (service = build(node, owner)));
  }
  return service;
}

function build(node: Node, owner: Owner): unknown {
  const service = callFactory(node, owner);
  const disposer = claim(node, service, owner);
  if (disposer) (owner.disposers ??= []).push(disposer);
  return service;
}

export function callFactory({ deps, create }: Node, owner: Owner): unknown {
  switch (deps.length) {
    case 0:
      return create();
    case 1:
      return create(resolve(deps[0]!, owner));
    case 2:
      return create(resolve(deps[0]!, owner), resolve(deps[1]!, owner));
    case 3:
      return create(resolve(deps[0]!, owner), resolve(deps[1]!, owner), resolve(deps[2]!, owner));
    default: {
      const services: unknown[] = [];
      for (const dep of deps) services.push(resolve(dep, owner));
      return create(...services);
    }
  }
}

/** Returns how to dispose a new service, unless it needs no disposing or has an owner already. */
export function claim(node: Node, service: unknown, owner: Owner): Disposer | undefined {
  const custom = node.provider.dispose;
  const resource = service as Partial<AsyncDisposable & Disposable> | null | undefined;
  const method = resource?.[Symbol.asyncDispose] ?? resource?.[Symbol.dispose];
  // The scopes of one app share `owned`, and each belongs to its parent.
  const isFree = method && !owner.owned.has(resource!) && (service as Owner).owned !== owner.owned;
  if (!isFree && !custom) return undefined;
  const claimed = isFree ? resource! : undefined;
  if (claimed) owner.owned.add(claimed);
  const dispose = custom ? () => custom(service as never) : () => method!.call(service);
  return { node, claimed, dispose };
}
