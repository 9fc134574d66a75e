import { hash } from 'node:crypto';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { recruise } from './recruise.ts';
import { loadCruiser, type Cruise } from './run-cruiser.ts';
import { packageNameOf, type Workspace } from './workspace.ts';

/** All that decides dependency-cruiser's verdict. */
interface Inputs {
  /** A hash of the rules, every file's name and every package.json. */
  readonly layout: string;
  /** Of each source file's imports, in the order of the files. */
  readonly signatures: readonly string[];
  readonly libraries: readonly (readonly [folder: string, name: string, copy: string])[];
}

/**
 * Runs dependency-cruiser on what has changed since it last ran, which may be nothing. It keeps this
 * thread busy, so it first waits for `ready`.
 */
export async function cruise(workspace: Workspace, ready: Promise<unknown>): Promise<Cruise> {
  const { root, cache, sources, configuration, hasPresetOptions } = workspace;
  const layout = layoutOf(workspace);
  const saved = hasPresetOptions
    ? (cache.read('cruise') as (Inputs & { cruise: Cruise }) | undefined)
    : undefined;
  const isReusable =
    saved?.layout === layout &&
    saved.libraries.every(([folder, name, copy]) => copyOf(root, folder, name) === copy) &&
    saved.cruise.unread.every((file) => existsSync(join(root, file)));
  const edited = [...sources.facts]
    .filter(([, { signature }], index) => signature !== saved?.signatures[index])
    .map(([file]) => file);
  if (isReusable && edited.length === 0) return saved.cruise;

  const inputs = inputsOf(workspace, layout);
  const [cruiser] = await Promise.all([loadCruiser(root), ready]);
  const result =
    (isReusable ? await recruise(cruiser, configuration, saved.cruise, edited) : undefined) ??
    (await cruiser(['.'], configuration));

  // The inputs cannot foresee what would mend an unresolved import, nor follow a file that they lack.
  const isSettled =
    !result.hasUnresolved && Object.keys(result.imports).every((file) => sources.facts.has(file));
  // An edit during the run would file this verdict under the inputs as they were.
  const isCurrent = (): boolean => isDeepStrictEqual(inputs, inputsOf(workspace.reread()));
  if (hasPresetOptions && isSettled && isCurrent())
    cache.write('cruise', { ...inputs, cruise: result });
  return result;
}

function layoutOf({ root, configuration, sources: { files, links } }: Workspace): string {
  const manifests = files
    .filter((file) => file.endsWith('package.json'))
    .map((file) => readFileSync(join(root, file), 'utf8'));
  const rules = JSON.stringify(configuration, (_, value: unknown) =>
    value instanceof RegExp ? String(value) : value,
  );
  return hash('sha1', JSON.stringify([rules, files, links, manifests]));
}

function inputsOf(workspace: Workspace, layout = layoutOf(workspace)): Inputs {
  const { root, packages, sources } = workspace;
  const wanted = new Map([
    ['.', new Set(['dependency-cruiser', 'typescript'])],
    ...packages.map(({ folder, dependencies }) => [folder, new Set(dependencies)] as const),
  ]);
  for (const [file, { imports }] of sources.facts) {
    const names = wanted.get(workspace.packageOf(file)?.folder ?? '.')!;
    for (const { specifier } of imports) {
      const name = packageNameOf(specifier);
      if (name && !name.startsWith('node:')) names.add(name);
    }
  }
  return {
    layout,
    signatures: [...sources.facts.values()].map(({ signature }) => signature),
    libraries: [...wanted].flatMap(([folder, names]) =>
      [...names].map((name) => [folder, name, copyOf(root, folder, name)] as const),
    ),
  };
}

/** Which copy of a library a folder gets, and when that copy's package.json last changed. */
function copyOf(root: string, folder: string, name: string): string {
  const start = join(root, folder);
  return installed(start, name) ?? installed(start, `@types/${name}`) ?? '';
}

function installed(folder: string, name: string): string | undefined {
  const stats = statSync(join(folder, 'node_modules', name, 'package.json'), {
    throwIfNoEntry: false,
  });
  if (stats) return `${folder} ${stats.ino} ${stats.size} ${stats.mtimeMs}`;
  return folder === dirname(folder) ? undefined : installed(dirname(folder), name);
}
