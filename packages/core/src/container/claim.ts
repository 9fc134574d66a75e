import type { Disposer, Node, Owner } from './node.ts';

/** Returns how to dispose a new service, unless it needs no disposing or has an owner already. */
export function claim(node: Node, service: unknown, owner: Owner): Disposer | undefined {
  const custom = node.provider.dispose;
  const resource = Object(service) as object;
  // A plain read would miss the engine's caches for each new class, at ten times the cost.
  const method = (Reflect.get(resource, Symbol.asyncDispose) ??
    Reflect.get(resource, Symbol.dispose)) as (() => unknown) | undefined;
  // The scopes of one app share `owned`, and each belongs to its parent.
  const isFree = method && !owner.owned.has(resource) && (resource as Owner).owned !== owner.owned;
  if (!isFree && !custom) return undefined;
  const claimed = isFree ? resource : undefined;
  if (claimed) owner.owned.add(claimed);
  const dispose = custom ? () => custom(service as never) : () => method!.call(service);
  return { node, claimed, dispose };
}

/** Has `owner` dispose a new service when it closes, if that is needed. */
export function adopt(node: Node, service: unknown, owner: Owner): void {
  const disposer = claim(node, service, owner);
  if (disposer) (owner.disposers ??= []).push(disposer);
}
