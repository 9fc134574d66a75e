import { existsSync } from 'node:fs';
import { foldersAround, prefixOf } from './paths.ts';

/** The folder in a node_modules that `name` stands for, as seen from a folder of the workspace. */
export function findInstalled(root: string, folder: string, name: string): string | undefined {
  return foldersAround(`${prefixOf(folder)}package.json`)
    .map((parent) => `${root}/${prefixOf(parent)}node_modules/${name}`)
    .find((path) => existsSync(path));
}
