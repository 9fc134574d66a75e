import { adopt } from './claim.ts';
import { label } from './faults.ts';
import type { Node, Owner } from './node.ts';
import { CurrentScope } from './scope.ts';

type Build = (owner: Owner) => unknown;
type Constructor = new (...services: unknown[]) => unknown;

export function resolve(node: Node, asker: Owner): unknown {
  if (node.built) return node.value;
  const { slot, provider } = node;
  if (provider.lifetime === 'transient') return builder(node)(asker);
  if (provider.key === CurrentScope) return asker;
  if (provider.lifetime === 'bootable') {
    throw new Error(
      `${label(node)} is a bootable, and it has not started yet.\n` +
        'Await `app.start()` before looking it up, or anything that depends on it.',
    );
  }

  const depth = slot < 0 ? node.depth : 1;
  let owner = asker;
  while (owner.depth > depth) owner = owner.parent!;
  if (slot < 0) return keep(node, callFactory(node, owner), owner);
  const instances = (owner.instances ??= []);
  return slot in instances ? instances[slot] : (instances[slot] = builder(node)(owner));
}

/** Makes `service` the node's one instance. */
export function keep(node: Node, service: unknown, owner: Owner): unknown {
  adopt(node, service, owner);
  node.built = true;
  return (node.value = service);
}

export function callFactory({ deps, create, provider }: Node, owner: Owner): unknown {
  const services = deps.map((dep) => resolve(dep, owner));
  return create ? create(...services) : new (provider.key as Constructor)(...services);
}

const builder = (node: Node): Build => (node.build ??= planBuild(node));

/** For a node that is built again and again: whatever is the same each time is decided once. */
function planBuild(node: Node): Build {
  const { create, deps, provider } = node;
  const Class = provider.key as Constructor;
  const { dispose } = provider;
  const owned = (service: unknown, owner: Owner): unknown => {
    const resource = service as Partial<AsyncDisposable & Disposable> | undefined;
    if (dispose ?? resource?.[Symbol.asyncDispose] ?? resource?.[Symbol.dispose]) {
      adopt(node, service, owner);
    }
    return service;
  };
  if (deps.length > 2) return (owner) => owned(callFactory(node, owner), owner);

  const [a, b] = deps.map((dep): Build =>
    dep.provider.lifetime === 'transient' ? builder(dep) : (owner) => resolve(dep, owner),
  );
  if (!a) return (owner) => owned(create ? create() : new Class(), owner);
  if (!b) return (owner) => owned(create ? create(a(owner)) : new Class(a(owner)), owner);
  return (owner) =>
    owned(create ? create(a(owner), b(owner)) : new Class(a(owner), b(owner)), owner);
}
