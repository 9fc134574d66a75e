import { hash } from 'node:crypto';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { cruise as runCruiser, type ICruiseResult, type IViolation } from 'dependency-cruiser';
import { UserError } from '../user-error.ts';
import { packageNameOf, type Workspace } from './workspace.ts';

export interface Import {
  readonly specifier: string;
  /** A path from the root, or the specifier again if it is built in or leads nowhere. */
  readonly target: string;
}

/** What dependency-cruiser found. */
export interface Cruise {
  /** The imports of each file that it read. */
  readonly imports: Readonly<Record<string, readonly Import[]>>;
  readonly violations: readonly IViolation[];
}

interface Saved {
  readonly key: string;
  readonly cruise: Cruise;
  /** Files that imports lead to, and that the key does not list. */
  readonly outside: readonly string[];
}

/** Runs dependency-cruiser, unless nothing that decides its verdict has changed since it last ran. */
export async function cruise(workspace: Workspace): Promise<Cruise> {
  const { root, cache, sources } = workspace;
  const key = workspace.hasPresetOptions ? keyOf(workspace) : undefined;
  const saved = cache.read('cruise') as Saved | undefined;
  if (key && saved?.key === key && saved.outside.every((file) => existsSync(join(root, file))))
    return saved.cruise;

  const { modules, summary } = await run(workspace);
  const read = modules.filter(({ followable }) => followable !== false);
  const result: Cruise = {
    imports: Object.fromEntries(
      read.map(({ source, dependencies }) => [
        source,
        dependencies.map(({ module, resolved }) => ({ specifier: module, target: resolved })),
      ]),
    ),
    violations: summary.violations,
  };

  // The key cannot foresee what would mend an unresolved import, nor follow a file that it never read.
  const isSettled =
    modules.every(({ couldNotResolve }) => !couldNotResolve) &&
    read.every(({ source }) => sources.facts.has(source));
  // An edit during the run would file this verdict under the key of the files as they were.
  if (key && isSettled && key === keyOf(workspace.reread())) {
    const outside = modules.filter(
      ({ source, coreModule }) => !coreModule && !sources.facts.has(source),
    );
    cache.write('cruise', {
      key,
      cruise: result,
      outside: outside.map(({ source }) => source.replace(/\?.*/, '')),
    } satisfies Saved);
  }
  return result;
}

async function run({ root, configuration }: Workspace): Promise<ICruiseResult> {
  const { options = {}, extends: base, ...ruleSet } = configuration;
  if (base) {
    throw new UserError(
      'mortise does not follow `extends` in a dependency-cruiser configuration.\nImport those rules, and add them to `forbidden`.',
    );
  }
  // It takes some paths from the working directory, whatever `baseDir` says.
  const previous = process.cwd();
  process.chdir(root);
  try {
    const tsConfig =
      options.tsConfig &&
      (await import('dependency-cruiser/config-utl/extract-ts-config')).default(
        options.tsConfig.fileName ?? 'tsconfig.json',
      );
    const { output } = await runCruiser(
      ['.'],
      {
        skipAnalysisNotInRules: true,
        ...options,
        validate: true,
        ruleSet: { ...ruleSet, options } as typeof ruleSet,
      },
      undefined,
      { tsConfig },
    );
    return typeof output === 'string' ? JSON.parse(output) : output;
  } catch (cause) {
    throw new UserError(
      `dependency-cruiser stopped: ${cause instanceof Error ? cause.message : String(cause)}`,
      { cause },
    );
  } finally {
    process.chdir(previous);
  }
}

/** The rules, every file's name, every import, every package.json, and the libraries as installed. */
function keyOf(workspace: Workspace): string {
  const { root, configuration, sources } = workspace;
  const libraries = new Set(['dependency-cruiser', 'typescript'].map((name) => `.\0${name}`));
  const want = (folder: string, name?: string): unknown =>
    name && libraries.add(`${folder}\0${name}`);
  for (const { folder, dependencies } of workspace.packages)
    for (const name of dependencies) want(folder, name);
  for (const [file, { imports }] of sources.facts) {
    for (const { specifier } of imports)
      want(workspace.packageOf(file)?.folder ?? '.', packageNameOf(specifier));
  }

  return hash(
    'sha1',
    JSON.stringify(
      [
        configuration,
        sources.files,
        sources.links,
        [...sources.facts.values()].map(({ signature }) => signature),
        sources.files
          .filter((file) => file.endsWith('package.json'))
          .map((file) => readFileSync(join(root, file), 'utf8')),
        [...libraries].map((each) => {
          const [folder = '', name = ''] = each.split('\0');
          return (
            installed(join(root, folder), name) ?? installed(join(root, folder), `@types/${name}`)
          );
        }),
      ],
      (_, value: unknown) => (value instanceof RegExp ? String(value) : value),
    ),
  );
}

/** Which copy of a library a folder gets, and when that copy's package.json last changed. */
function installed(folder: string, name: string): string | undefined {
  const stats = statSync(join(folder, 'node_modules', name, 'package.json'), {
    throwIfNoEntry: false,
  });
  if (stats) return `${folder} ${stats.ino} ${stats.size} ${stats.mtimeMs}`;
  return folder === dirname(folder) ? undefined : installed(dirname(folder), name);
}
