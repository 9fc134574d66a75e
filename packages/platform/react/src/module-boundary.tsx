import type { Module } from '@mortise/core';
import type { ReactNode } from 'react';
import { ModuleContext } from './scope-context.ts';

export interface ModuleBoundaryProps {
  readonly module: Module;
  readonly children?: ReactNode;
}

/** Lets its children see what `module` sees. The router puts one around every screen. */
export function ModuleBoundary({ module, children }: ModuleBoundaryProps): ReactNode {
  return <ModuleContext value={module}>{children}</ModuleContext>;
}
