import type { Module, Scope } from '@mortise/core';
import { createContext, use } from 'react';

export const ScopeContext = createContext<Scope | undefined>(undefined);

/** The module whose screen or fill is rendering. Outside one, only exported services are seen. */
export const ModuleContext = createContext<Module | undefined>(undefined);

/** `wanted` names what the component was after, for the error. */
export function useScope(wanted: string): Scope {
  const scope = use(ScopeContext);
  if (scope) return scope;
  throw new Error(
    `A component asked for ${wanted} outside an app.\nRender it inside <AppProvider>.`,
  );
}
