import { existsSync, realpathSync } from 'node:fs';
import { join, posix } from 'node:path';
import picomatch from 'picomatch';
import * as v from 'valibot';
import { UserError } from '../user-error.ts';
import { findInstalled } from './find-installed.ts';
import { listFiles, type Listing } from './list-files.ts';
import { readMemberGlobs } from './member-globs.ts';
import { fromRoot, prefixOf, tidy } from './paths.ts';
import { lenient, readDataFile } from './read-data-file.ts';
import { roles, type ByRole } from './roles.ts';

export interface WorkspacePackage {
  readonly name: string;
  /** Relative to the workspace root, with forward slashes. A lone app has `.`. */
  readonly folder: string;
  readonly role: string;
  /** The names of its dependencies of every kind, inside the workspace or not. */
  readonly dependencies: readonly string[];
  /** Those among them that whoever depends on it has to supply. */
  readonly peers: readonly string[];
  /** Those among them that it can do without. */
  readonly optional: readonly string[];
  /** Those among them that are packages of the workspace, each with that package's own name. */
  readonly linked: Readonly<Record<string, string>>;
  /** The two fields of package.json, as they are written. */
  readonly exports?: unknown;
  readonly imports?: unknown;
  /** What its `source`, `module`, `main` and `types` name. */
  readonly mains: readonly string[];
  readonly hasBin: boolean;
  /** An app's composition file, relative to the workspace root. */
  readonly entry?: string | undefined;
  /** Set for a folder module: the name of the app that holds it. */
  readonly host?: string | undefined;
}

const Ranges = v.nullish(v.record(v.string(), v.string()));
const Anything = v.optional(v.unknown());
const Path = lenient(v.string());
const PackageFile = v.object({
  name: v.optional(v.string()),
  mortise: v.optional(v.object({ role: Anything, entry: v.optional(v.string()) })),
  bin: Anything,
  imports: Anything,
  exports: Anything,
  source: Path,
  module: Path,
  main: Path,
  svelte: Path,
  types: Path,
  typings: Path,
  dependencies: Ranges,
  devDependencies: Ranges,
  peerDependencies: Ranges,
  optionalDependencies: Ranges,
  peerDependenciesMeta: lenient(v.record(v.string(), v.unknown())),
});
type PackageFile = v.InferOutput<typeof PackageFile>;

/**
 * The packages of a workspace, or the one package of a lone app. The root of a workspace counts
 * only if it is given a role. Throws, naming each, when any package has no role.
 */
export function readWorkspace(
  root: string,
  roleGlobs: ByRole = {},
  { members, projects }: Listing = listFiles(root),
  knownRoles: readonly string[] = roles,
): WorkspacePackage[] {
  const globs = readMemberGlobs(root);
  const isOfNx = globs?.manifest === 'project.json';
  const isLone = members.length === 0 && (globs?.isEmpty ?? true);
  const roleOf = roleFinder(roleGlobs);
  const found = ['.', ...members].flatMap((folder) => {
    // A project of Nx may have only a project.json.
    const path = ['package.json', ...(isOfNx ? ['project.json'] : [])]
      .map((name) => prefixOf(folder) + name)
      .find((each) => existsSync(join(root, each)));
    if (!path) return [];
    const file = readDataFile(join(root, path), PackageFile);
    const role = file.mortise?.role ?? roleOf(folder) ?? (isLone ? 'app' : undefined);
    return folder === '.' && role === undefined ? [] : { path, folder, file, role };
  });

  // An app at the root may name the place of its packages before it has any.
  if (globs && members.length === 0 && !isLone && (found.length === 0 || projects.length > 0)) {
    throw new UserError(
      `In ${root}, ${globs.place} match no package, so nothing would be checked. Mend those globs.`,
    );
  }
  if (found.length === 0) {
    throw new UserError(
      `There is no package.json in ${root}. Run from the root of a workspace or an app, or pass \`root\`.`,
    );
  }

  const faults = found
    .filter(({ role }) => !knownRoles.some((known) => known === role))
    .map(({ path, role }) =>
      role === undefined
        ? `${path} declares no role.`
        : `${path} declares the unknown role ${JSON.stringify(role)}.`,
    );
  if (faults.length > 0) {
    throw new UserError(
      `${faults.join('\n')}\nA package's role decides what it may import. ` +
        `Set "mortise": { "role": … } to one of: ${knownRoles.join(', ')}. ` +
        'Or give roles by glob, in the `roles` option of `defineBoundaries`, which `mortise init` writes for you.',
    );
  }

  // Examples often share a name. Only the first keeps it, as a name must lead to one package.
  const folderOf = new Map<string, string>();
  for (const { folder, file } of found) {
    const fallback = folder === '.' ? 'root' : folder;
    folderOf.set(!file.name || folderOf.has(file.name) ? fallback : file.name, folder);
  }
  const nameOf = new Map([...folderOf].map(([name, folder]) => [folder, name]));

  // In Nx, the root lists the libraries of every project.
  const shared = isOfNx ? readRootDependencies(root) : [];

  return found.map(({ folder, file, role }) => {
    const ranges = rangesOf(file);
    const linked = Object.entries(ranges).flatMap(([name, range]) => {
      const isLocal = /^(?:workspace|link|file|portal):/.test(range);
      if (range.startsWith('workspace:') && folderOf.has(name)) return [[name, name]];
      if (!isLocal && !folderOf.has(name)) return [];
      // The registry may have supplied a package that has a namesake in the workspace.
      const installed = findInstalled(root, folder, name);
      const target = installed ? fromRoot(root, realpathSync(installed)) : folderOf.get(name);
      const own = nameOf.get(target ?? '') ?? (isLocal && folderOf.has(name) ? name : undefined);
      return own ? [[name, own]] : [];
    });
    return {
      name: nameOf.get(folder)!,
      folder,
      role: knownRoles.find((known) => known === role)!,
      dependencies: [...new Set([...Object.keys(ranges), ...shared])].toSorted(),
      peers: Object.keys(file.peerDependencies ?? {}),
      optional: Object.keys({ ...file.optionalDependencies, ...file.peerDependenciesMeta }),
      linked: Object.fromEntries(linked),
      exports: file.exports ?? undefined,
      imports: file.imports ?? undefined,
      mains: [file.source, file.module, file.main, file.svelte, file.types, file.typings].flatMap(
        (each) => each || [],
      ),
      hasBin: file.bin != null,
      entry: file.mortise?.entry && posix.join(folder, file.mortise.entry),
    };
  });
}

export function readRootDependencies(root: string): string[] {
  const path = join(root, 'package.json');
  return existsSync(path) ? Object.keys(rangesOf(readDataFile(path, PackageFile))) : [];
}

function rangesOf(file: PackageFile): Record<string, string> {
  return {
    ...file.peerDependencies,
    ...file.optionalDependencies,
    ...file.devDependencies,
    ...file.dependencies,
  };
}

function roleFinder(roleGlobs: ByRole): (folder: string) => string | undefined {
  const matchers = Object.entries(roleGlobs).map(([role, globs = []]) => ({
    role,
    matches: picomatch(globs.map(tidy)),
    namesRoot: globs.map(tidy).includes('.'),
  }));
  return (folder) =>
    matchers.find((each) => (folder === '.' ? each.namesRoot : each.matches(folder)))?.role;
}
