import { keyOf } from './key.ts';
import type { Key, TokenOptions } from './key.ts';
import type { Module } from './module.ts';
import type { Node } from './node.ts';
import type { Constructor, Factory } from './provider.ts';

export const isTailored = (key: Key): key is Key & Required<TokenOptions<unknown>> =>
  typeof key === 'object' && (key as TokenOptions<unknown>).forModule !== undefined;

export function tailor(key: Key, service: unknown, module: Module | undefined): unknown {
  return module && service && isTailored(key) ? key.forModule(service, module.name) : service;
}

/** The node's factory, given services that are fitted to its module. */
export function tailoredFactory({ provider: { key, deps, create }, module }: Node): Factory {
  return (...services) => {
    const fitted = deps.map((dep, at) => tailor(keyOf(dep), services[at], module));
    return create ? create(...fitted) : new (key as Constructor)(...fitted);
  };
}
