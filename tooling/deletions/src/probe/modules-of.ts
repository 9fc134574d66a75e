import type { AppOptions, Module } from '@mortise/core';

/** The modules that an app lists, and all that they import. */
export function modulesOf({ modules }: AppOptions): Module[] {
  const all = new Set(modules);
  for (const { imports } of all) for (const module of imports) all.add(module);
  return [...all];
}
