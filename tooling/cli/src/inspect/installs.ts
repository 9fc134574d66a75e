import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

interface Home {
  readonly folder: string;
  readonly name: unknown;
}

/** Tells when two packages link to one copy of a third, so that an import of it is resolved once. */
export class Installs {
  readonly #homes = new Map<string, Home | undefined>();

  /** The same text for the same copy. Only a copy in the importer's own node_modules has one. */
  copyOf(folderUrl: string, specifier: string): string | undefined {
    const name = /^(?:@[\w.-]+\/)?\w[\w.-]*(?=\/|$)/.exec(specifier)?.[0];
    if (!name || !folderUrl.startsWith('file:')) return undefined;
    if (!this.#homes.has(folderUrl)) this.#homes.set(folderUrl, homeOf(fileURLToPath(folderUrl)));
    const home = this.#homes.get(folderUrl);
    // A package that imports its own name gets itself, whatever is installed.
    if (!home || home.name === name) return undefined;
    const path = `${home.folder}/node_modules/${name}`;
    const stats = statSync(path, { bigint: true, throwIfNoEntry: false });
    return stats?.ino ? `${stats.dev}:${stats.ino}` : undefined;
  }
}

/** The package around a folder, unless a node_modules on the way there would come before its own. */
function homeOf(folder: string): Home | undefined {
  const manifest = join(folder, 'package.json');
  if (existsSync(manifest)) {
    try {
      return { folder, name: JSON.parse(readFileSync(manifest, 'utf8')).name };
    } catch {
      // Node says what is wrong with it.
      return undefined;
    }
  }
  const isLast = folder === dirname(folder) || existsSync(join(folder, 'node_modules'));
  return isLast ? undefined : homeOf(dirname(folder));
}
