import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { readDataFile } from './read-data-file.ts';
import { findInstalled, type WorkspacePackage } from './read-workspace.ts';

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
  // Most packages share one copy of a library, which is read once.
  const copies = new Map<string, { name: string; path: string }>();
  for (const { folder, dependencies, linked } of packages) {
    for (const name of dependencies.filter((each) => !Object.hasOwn(linked, each))) {
      const installed = findInstalled(root, folder, name);
      if (!installed) continue;
      const { dev, ino } = statSync(installed, { bigint: true });
      copies.set(`${name} ${dev}:${ino}`, { name, path: join(installed, 'package.json') });
    }
  }
  const found = [...copies.values()].filter(({ path }) => existsSync(path) && needsReact(path));
  return [...new Set(found.map(({ name }) => name))];
}

function needsReact(path: string): boolean {
  const { dependencies, peerDependencies, peerDependenciesMeta } = readDataFile(path, LibraryFile);
  return Boolean(dependencies ?? (peerDependencies && !peerDependenciesMeta?.react.optional));
}
