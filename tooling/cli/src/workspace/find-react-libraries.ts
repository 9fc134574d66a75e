import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import * as v from 'valibot';
import { lenient, readDataFile } from './read-data-file.ts';
import { findInstalled } from './find-installed.ts';
import type { WorkspacePackage } from './read-workspace.ts';

const ReactRange = lenient(v.object({ react: v.string() }));
const LibraryFile = v.object({
  dependencies: ReactRange,
  peerDependencies: ReactRange,
  peerDependenciesMeta: lenient(v.object({ react: v.object({ optional: v.boolean() }) })),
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
