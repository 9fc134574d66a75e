import type { Cruise } from './run-cruiser.ts';

/** All that `files` import, directly or not. One of them is among it only if it is imported. */
export function below(files: readonly string[], { imports }: Cruise): string[] {
  const targetsOf = (file: string): string[] =>
    Object.hasOwn(imports, file) ? imports[file]!.map(({ target }) => target) : [];
  const found = new Set(files.flatMap(targetsOf));
  for (const file of found) for (const target of targetsOf(file)) found.add(target);
  return [...found];
}

/** `files`, and those that reach any of them. */
export function withImporters(files: readonly string[], { imports }: Cruise): string[] {
  const importers = new Map<string, string[]>();
  for (const [file, all] of Object.entries(imports)) {
    for (const { target } of all) {
      if (!importers.has(target)) importers.set(target, []);
      importers.get(target)!.push(file);
    }
  }
  const found = new Set(files);
  for (const file of found) for (const importer of importers.get(file) ?? []) found.add(importer);
  return [...found];
}
