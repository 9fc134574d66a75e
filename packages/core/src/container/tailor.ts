import { keyOf } from './key.ts';
import type { Key } from './key.ts';
import type { Module } from './module.ts';
import type { Factory, Provider } from './provider.ts';

/** A token of core's whose service is fitted to each module that asks: the logger. */
export interface Tailored<T = unknown> {
  readonly forModule: (service: T, moduleName: string) => T;
}

const isTailored = (key: Key): key is Key & Tailored =>
  typeof key === 'object' && 'forModule' in key;

export function tailor(key: Key, service: unknown, module: Module | undefined): unknown {
  return module && service && isTailored(key) ? key.forModule(service, module.name) : service;
}

/** The provider's factory, which is wrapped only if one of its dependencies is tailored. */
export function tailoredFactory({ deps, create }: Provider, module: Module | undefined): Factory {
  if (!deps.some((dep) => isTailored(keyOf(dep)))) return create;
  return (...services) => create(...deps.map((dep, i) => tailor(keyOf(dep), services[i], module)));
}
