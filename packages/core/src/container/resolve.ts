import { adopt } from './claim.ts';
import { label } from './faults.ts';
import type { Node, Owner } from './node.ts';
import type { Constructor } from './provider.ts';
import { CurrentScope } from './scope.ts';

type Build = (owner: Owner) => unknown;

export function resolve(node: Node, asker: Owner): unknown {
  if (node.built) return node.value;
  const { slot, provider } = node;
  if (provider.lifetime === 'transient') return builder(node)(asker);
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
  if (provider.key === CurrentScope) return (owner) => owner;
  const Class = provider.key as Constructor;
  const { dispose } = provider;
  const owned = (service: unknown, owner: Owner): unknown => {
    const resource = service as Partial<AsyncDisposable & Disposable> | undefined;
    if (dispose ?? resource?.[Symbol.asyncDispose] ?? resource?.[Symbol.dispose]) {
      adopt(node, service, owner);
    }
    return service;
  };
  if (deps.length > 4) return (owner) => owned(callFactory(node, owner), owner);

  // Small arities skip the cost of spreading.
  const [a, b, c, d] = deps.map((dep): Build =>
    dep.provider.lifetime === 'transient' ? builder(dep) : (o) => resolve(dep, o),
  );
  if (!a) return (o) => owned(create ? create() : new Class(), o);
  if (!b) return (o) => owned(create ? create(a(o)) : new Class(a(o)), o);
  if (!c) return (o) => owned(create ? create(a(o), b(o)) : new Class(a(o), b(o)), o);
  if (!d) return (o) => owned(create ? create(a(o), b(o), c(o)) : new Class(a(o), b(o), c(o)), o);
  return (o) =>
    owned(create ? create(a(o), b(o), c(o), d(o)) : new Class(a(o), b(o), c(o), d(o)), o);
}
