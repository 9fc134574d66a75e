import type { Key, Resolver, ServiceOf } from '@mortise/core';
import { use, useMemo } from 'react';
import { ModuleContext, useScope } from './scope-context.ts';

function useResolver(key: Key): Resolver {
  const scope = useScope(key?.name);
  const module = use(ModuleContext);
  return useMemo(() => (module ? scope.within(module) : scope), [scope, module]);
}

/**
 * A service, as the surrounding module sees it. A transient is built once for the component.
 *
 * @example
 * const cart = useService(Cart);
 */
export function useService<K extends Key>(key: K): ServiceOf<K> {
  const resolver = useResolver(key);
  return useMemo(() => resolver.get(key), [resolver, key]);
}

/** A service if any module exports it, and `undefined` otherwise. */
export function useOptionalService<K extends Key>(key: K): ServiceOf<K> | undefined {
  const resolver = useResolver(key);
  return useMemo(() => resolver.find(key), [resolver, key]);
}
