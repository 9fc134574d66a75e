import { hash } from 'node:crypto';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Cruise } from './run-cruiser.ts';
import { packageNameOf, type Workspace } from './workspace.ts';

/** What a folder gets when it imports a name. `copy` changes when that does. */
export type Library = readonly [folder: string, name: string, copy: string];

// dependency-cruiser reads a kind of file only while the compiler for it is installed.
const tools = [
  'dependency-cruiser',
  'typescript',
  '@vue/compiler-sfc',
  'vue-template-compiler',
  'svelte',
];

/** All that is declared or imported. Only a cruise knows where JSDoc imports and aliases lead. */
export function librariesOf(workspace: Workspace, cruise?: Cruise): Library[] {
  const { root, packages, sources } = workspace;
  const wanted = new Map([
    ['.', new Set(tools)],
    ...packages.map(({ folder, dependencies }) => [folder, new Set(dependencies)] as const),
  ]);
  for (const [file, { imports }] of sources.facts) {
    const names = wanted.get(workspace.packageOf(file)?.folder ?? '.')!;
    const resolved = (cruise?.imports[file] ?? []).map(({ specifier, target }) =>
      specifier.startsWith('#')
        ? (workspace.packageOf(target)?.name ?? target.replace(/.*node_modules\//, ''))
        : specifier,
    );
    for (const specifier of [...imports.map((each) => each.specifier), ...resolved]) {
      const name = packageNameOf(specifier);
      if (name && !name.startsWith('node:')) names.add(name);
    }
  }
  const copyOf = copyFinder(root);
  return [...wanted].flatMap(([folder, names]) =>
    [...names].map((name): Library => [folder, name, copyOf(folder, name)]),
  );
}

export function areUnchanged(root: string, libraries: readonly Library[]): boolean {
  const copyOf = copyFinder(root);
  return libraries.every(([folder, name, copy]) => copyOf(folder, name) === copy);
}

/** A copy is known by its folder and the text of its package.json, since times can stand still. */
function copyFinder(root: string): (folder: string, name: string) => string {
  const copies = new Map<string, string>();

  function installed(folder: string, name: string): string | undefined {
    const path = `${folder}/node_modules/${name}`;
    const stats = statSync(path, { bigint: true, throwIfNoEntry: false });
    if (!stats) return folder === dirname(folder) ? undefined : installed(dirname(folder), name);
    const id = `${stats.dev}:${stats.ino}`;
    if (!copies.has(id)) {
      const manifest = `${path}/package.json`;
      copies.set(id, existsSync(manifest) ? hash('sha1', readFileSync(manifest)) : '');
    }
    return `${folder} ${id} ${copies.get(id)}`;
  }

  return (folder, name) => {
    const start = join(root, folder);
    return installed(start, name) ?? installed(start, `@types/${name}`) ?? '';
  };
}
