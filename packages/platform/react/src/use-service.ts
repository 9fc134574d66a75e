import type { Key, ServiceOf } from '@mortise/core';
import { use, useMemo } from 'react';
import { ModuleContext, ScopeContext } from './scope-context.ts';

/**
 * A service, as the surrounding module sees it.
 *
 * @example
 * const cart = useService(Cart);
 */
export function useService<K extends Key>(key: K): ServiceOf<K> {
  const scope = use(ScopeContext);
  const module = use(ModuleContext);
  if (!scope) {
    throw new Error(
      `A component asked for ${key.name} outside an app.\nRender it inside <AppProvider>.`,
    );
  }
  // Memoised, so that a transient is not built again by every render.
  return useMemo(() => (module ? scope.within(module) : scope).get(key), [scope, module, key]);
}
