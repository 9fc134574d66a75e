import type { AppOptions, Module } from '@mortise/core';
import type { Facts } from '../sources/facts.ts';
import type { Loader } from './loader.ts';
import type { Briefing } from './protocol.ts';

/** An app's composition, loaded and not started. */
export interface LoadedApp extends AppOptions {
  /** With all their imports. */
  readonly modules: readonly Module[];
  readonly loader: Loader;
  /** The facts of the files that its entry brought in. */
  readonly facts: readonly (readonly [file: string, facts: Facts])[];
  readonly lookups: Briefing['lookups'];
}

export function withImports(listed: readonly Module[]): Module[] {
  const all = new Set(listed);
  for (const module of all) for (const imported of module.imports) all.add(imported);
  return [...all];
}

/** What modules contribute to a collection of the kit. By name, so an app without it need not have its package. */
export function contributions<Subject>(
  { modules }: LoadedApp,
  collectionName: string,
): { module: Module; subject: Subject }[] {
  return modules.flatMap((module) =>
    module.contributes
      .filter(({ collection }) => collection.name === collectionName)
      .map(({ subject }) => ({ module, subject: subject as Subject })),
  );
}
