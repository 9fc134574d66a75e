import { posix } from 'node:path';
import { first } from '../first.ts';
import type { Layout } from '../workspace/layout.ts';
import { escapeRegExp, isInside, isRelative, isSourceFile } from '../workspace/paths.ts';
import type { WorkspacePackage } from '../workspace/read-workspace.ts';
import { Builds, usualSources } from './builds.ts';
import { builtExtension, completePath, isDeclaration } from './extensions.ts';
import {
  sourceCondition,
  subpathsOf,
  targetsFor,
  targetsIn,
  type PackageTarget,
} from './package-targets.ts';

const usualConditions = ['import', 'module', 'require', 'node', 'default'];

export const mayBeCode = (path: string): boolean => isSourceFile(path) || !posix.extname(path);

/** Finds the source behind what a package's package.json names, whether it is built or not. */
export class PackageSources {
  readonly builds: Builds;
  readonly #layout: Layout;

  constructor(layout: Layout) {
    this.builds = new Builds(layout);
    this.#layout = layout;
  }

  /** The paths that an import of a subpath, such as `.` or `./button`, can lead to. */
  targetsFor(owner: WorkspacePackage, subpath: string): PackageTarget[] {
    if (subpath.startsWith('#')) return targetsFor(owner.imports, subpath);
    if (owner.exports !== undefined) return targetsFor(owner.exports, subpath);
    const paths = subpath === '.' ? owner.mains : [subpath];
    return paths.map((path) => ({ path: `./${path}`, conditions: [] }));
  }

  /** The source under one of these conditions, which say outright where it is. */
  under(owner: WorkspacePackage, subpath: string, wanted: readonly string[]): string | undefined {
    const accepted = [...wanted, ...usualConditions];
    const targets = this.targetsFor(owner, subpath).filter(
      ({ conditions }) =>
        conditions.some((each) => wanted.includes(each)) &&
        conditions.every((each) => accepted.includes(each)),
    );
    return first(pathsOf(owner, targets), (path) => this.#complete(path));
  }

  /** An export that is source already, or else the source that a built one comes from. */
  find(owner: WorkspacePackage, subpath: string): string | undefined {
    // One bundle may serve every subpath of a pattern, while the declarations tell them apart.
    const rank = ({ conditions, isFilledIn }: PackageTarget): number =>
      (isFilledIn ? 0 : 2) + (conditions.every((each) => usualConditions.includes(each)) ? 0 : 1);
    const targets = this.targetsFor(owner, subpath);
    const paths = pathsOf(
      owner,
      targets.toSorted((a, b) => rank(a) - rank(b)),
    );
    const written = paths.flatMap((path) => this.#complete(path) ?? []);
    const isPublic = targets.length > 0 || owner.exports === undefined;
    return (
      // JavaScript and declarations may be a build that git does not ignore.
      written.find((file) => !builtExtension.test(file)) ??
      first(paths, (path) => this.builds.sourceOf(owner, path)) ??
      written.find((file) => !isDeclaration(file)) ??
      written[0] ??
      (isPublic ? this.#byName(owner, subpath, paths) : undefined)
    );
  }

  /** The folders in which a build lies that git does not ignore. */
  listedBuildsOf(owner: WorkspacePackage): string[] {
    const targets = [...targetsIn(owner.exports), ...this.targetsFor(owner, '.')];
    return pathsOf(owner, targets).flatMap((path) => this.builds.listedFolderOf(owner, path) ?? []);
  }

  /** The source of a package's main entry, and its `src/index` file, which is usually the same. */
  mainFilesOf(owner: WorkspacePackage): string[] {
    const main = this.under(owner, '.', [sourceCondition]) ?? this.find(owner, '.');
    const index = this.#complete(posix.join(owner.folder, 'src/index'));
    return [...new Set([main, index])].filter((file) => file !== undefined);
  }

  /**
   * The files that others may import. `undefined` means all: a package with no `exports` and no main
   * file, such as one of shared settings, has no entry to go past.
   */
  publicFilesOf(owner: WorkspacePackage): string[] | undefined {
    const sourcesOf = (subpath: string): string[] =>
      [
        this.under(owner, subpath, [sourceCondition]) ?? this.find(owner, subpath),
        ...pathsOf(owner, this.targetsFor(owner, subpath)).map((path) => this.#complete(path)),
      ].filter((file) => file !== undefined);
    if (owner.exports === undefined) {
      const entries = [...sourcesOf('.'), ...this.mainFilesOf(owner)];
      return entries.length > 0 ? [...new Set(entries)] : undefined;
    }
    const files = Object.entries(subpathsOf(owner.exports)).flatMap(([key, value]) =>
      key.includes('*')
        ? pathsOf(owner, targetsIn(value)).flatMap((pattern) => this.#sourcesLike(owner, pattern))
        : sourcesOf(key),
    );
    return [...new Set(files)];
  }

  /** The source files behind a target that holds a `*`. */
  #sourcesLike(owner: WorkspacePackage, pattern: string): string[] {
    const files = this.#layout.filesIn(owner.folder);
    const found = [pattern, ...this.builds.originsOf(owner, pattern)].map((each) => {
      const stem = each.replace(builtExtension, '');
      const path = stem.split('*').map(escapeRegExp).join('.+');
      const fits = new RegExp(`^${path}(?:(?:/index)?(?:\\.d)?\\.\\w+)?$`);
      return files.filter((file) => fits.test(file));
    });
    return found.find((each) => each.length > 0) ?? [];
  }

  /** A bundle's name, such as `dist/kit.es.js`, says nothing of its source, but the subpath may. */
  #byName(owner: WorkspacePackage, subpath: string, paths: readonly string[]): string | undefined {
    if (paths.length > 0 && !paths.some(mayBeCode)) return undefined;
    if (subpath !== '.' && owner.exports === undefined) return undefined;
    const names = subpath === '.' ? ['index', 'main', 'public-api'] : [subpath.replace(/^#/, '')];
    const roots = paths.length === 0 ? ['.', 'src'] : usualSources;
    const guesses = roots.flatMap((root) =>
      names.map((name) => posix.join(owner.folder, root, name)),
    );
    const isBuilt = paths.every((path) => !isInside(path, posix.join(owner.folder, 'src')));
    return isBuilt ? first(guesses, (guess) => this.#complete(guess)) : undefined;
  }

  #complete(path: string): string | undefined {
    return completePath(this.#layout.files, path);
  }
}

function pathsOf({ folder }: WorkspacePackage, targets: readonly PackageTarget[]): string[] {
  return targets.filter(({ path }) => isRelative(path)).map(({ path }) => posix.join(folder, path));
}
