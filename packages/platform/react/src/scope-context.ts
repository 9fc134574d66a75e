import type { Module, Scope } from '@mortise/core';
import { createContext } from 'react';

export const ScopeContext = createContext<Scope | undefined>(undefined);

/** The module whose screen or fill is rendering. Outside one, only exported services are seen. */
export const ModuleContext = createContext<Module | undefined>(undefined);
