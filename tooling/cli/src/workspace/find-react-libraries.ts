import { statSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { readDataFile } from './read-data-file.ts';
import type { WorkspacePackage } from './read-workspace.ts';

// Other people's files: a field of an odd shape counts as absent.
const ReactRange = z.object({ react: z.string() }).optional().catch(undefined);
const LibraryFile = z.object({
  dependencies: ReactRange,
  peerDependencies: ReactRange,
  peerDependenciesMeta: z
    .object({ react: z.object({ optional: z.boolean() }) })
    .optional()
    .catch(undefined),
});

/** The installed libraries that the packages declare and that cannot work without React. */
export function findReactLibraries(root: string, packages: readonly WorkspacePackage[]): string[] {
  const own = new Set(packages.map(({ name }) => name));
  // Most packages share one copy of a library, which is read once.
  const verdicts = new Map<string, boolean>();
  const found = packages.flatMap(({ folder, dependencies }) =>
    dependencies.filter((name) => {
      if (own.has(name)) return false;
      for (const parent of [folder, '.']) {
        const path = join(root, parent, 'node_modules', name, 'package.json');
        const stats = statSync(path, { bigint: true, throwIfNoEntry: false });
        if (!stats) continue;
        const copy = `${name} ${stats.dev}:${stats.ino}`;
        if (!verdicts.has(copy)) verdicts.set(copy, needsReact(path));
        return verdicts.get(copy);
      }
      return false;
    }),
  );
  return [...new Set(found)];
}

function needsReact(path: string): boolean {
  const { dependencies, peerDependencies, peerDependenciesMeta } = readDataFile(path, LibraryFile);
  return Boolean(dependencies ?? (peerDependencies && !peerDependenciesMeta?.react.optional));
}
