import { keyOf } from './key.ts';
import type { Key, TokenOptions } from './key.ts';
import type { Module } from './module.ts';
import type { Factory, Provider } from './provider.ts';

const isTailored = (key?: Key): key is Key & TokenOptions<unknown> =>
  typeof (key as Partial<TokenOptions<unknown>> | undefined)?.forModule === 'function';

export function tailor(key: Key, service: unknown, module: Module | undefined): unknown {
  return module && service && isTailored(key) ? key.forModule(service, module.name) : service;
}

/** The provider's factory, which is wrapped only if one of its dependencies is tailored. */
export function tailoredFactory({ deps, create }: Provider, module: Module | undefined): Factory {
  if (!deps.some((dep) => isTailored(keyOf(dep)))) return create;
  return (...services) => create(...deps.map((dep, i) => tailor(keyOf(dep), services[i], module)));
}
