import { posix } from 'node:path';
import type { Layout } from '../workspace/layout.ts';
import { escapeRegExp, isInside, isRelative, isSourceFile, prefixOf } from '../workspace/paths.ts';
import type { WorkspacePackage } from '../workspace/read-workspace.ts';
import { subpathsOf, targetsFor, targetsIn, type PackageTarget } from './package-targets.ts';
import { readBuildFolders, type BuildFolders } from './read-build-folders.ts';

export const sourceCondition = '@mortise/source';

/** In the order in which an import with no extension tries them. */
export const codeExtensions = ['.ts', '.tsx', '.mts', '.cts', '.js', '.jsx', '.mjs', '.cjs'];

const extensions = [...codeExtensions, '.d.ts', '.vue', '.svelte'];
const builtExtension = /(?:\.d\.[cm]?ts|\.[cm]?jsx?)$/;
const usualConditions = ['import', 'module', 'require', 'node', 'default'];
const usualSources = ['src', 'source', 'lib', 'src/lib', '.'];
const usualOutput =
  /^(?:(?:dist|build|lib|out|output)(?:[-_.].*)?|\.\w+|f?esm?\d*|[cm]js|umd|commonjs|modern|legacy|types?|typings|dts|dev|prod|development|production|node|browser|bundles?|module|main|src)$/;

/** Finds the source behind what a package's package.json names, whether it is built or not. */
export class PackageSources {
  readonly #layout: Layout;
  readonly #buildFolders = new Map<WorkspacePackage, BuildFolders[]>();

  constructor(layout: Layout) {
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
      first(paths, (path) => this.sourceOfBuilt(owner, path)) ??
      written.find((file) => !/\.d\.[cm]?ts$/.test(file)) ??
      written[0] ??
      (isPublic ? this.#byName(owner, subpath, paths) : undefined)
    );
  }

  /** Maps a built path back to its source. */
  sourceOfBuilt(owner: WorkspacePackage, path: string): string | undefined {
    // A file that is there is built from TypeScript, or from something in `src`, or not built at all.
    const isOrigin = (file: string): boolean =>
      !this.#layout.files.has(path) ||
      /(?<!\.d)\.[cm]?tsx?$/.test(file) ||
      isInside(file, posix.join(owner.folder, 'src'));
    return first(this.#originsOf(owner, path), (origin) => {
      const file = this.#complete(origin);
      return file && file !== path && isOrigin(file) ? file : undefined;
    });
  }

  /** Whether a path is one that the package's build writes. */
  isBuilt(owner: WorkspacePackage, path: string): boolean {
    const [top = ''] = path.slice(prefixOf(owner.folder).length).split('/');
    if (this.#layout.isGenerated(path)) return true;
    const isOutput = top !== 'src' && usualOutput.test(top);
    return (
      !this.#layout.files.has(path) &&
      (isOutput || this.#buildFoldersOf(owner).some(({ output }) => isInside(path, output)))
    );
  }

  /** The folders in which a build lies that git does not ignore. */
  listedBuildsOf(owner: WorkspacePackage): string[] {
    const targets = [...targetsIn(owner.exports), ...this.targetsFor(owner, '.')];
    return pathsOf(owner, targets).flatMap((path) => {
      if (!builtExtension.test(path) || !this.#layout.files.has(path)) return [];
      const [top = ''] = path.slice(prefixOf(owner.folder).length).split('/');
      const [folder, source] = [posix.join(owner.folder, top), this.sourceOfBuilt(owner, path)];
      return source && top !== 'src' && !isInside(source, folder) ? folder : [];
    });
  }

  #buildFoldersOf(owner: WorkspacePackage): BuildFolders[] {
    if (!this.#buildFolders.has(owner))
      this.#buildFolders.set(owner, readBuildFolders(this.#layout, owner.folder));
    return this.#buildFolders.get(owner)!;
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
    const found = [pattern, ...this.#originsOf(owner, pattern)].map((each) => {
      const stem = each.replace(builtExtension, '');
      const path = stem.split('*').map(escapeRegExp).join('.+');
      const fits = new RegExp(`^${path}(?:(?:/index)?(?:\\.d)?\\.\\w+)?$`);
      return files.filter((file) => fits.test(file));
    });
    return found.find((each) => each.length > 0) ?? [];
  }

  /** Where a built path may come from: by `outDir` and `rootDir`, or else by the usual folder names. */
  #originsOf(owner: WorkspacePackage, path: string): string[] {
    const roots = usualSources.map((name) => posix.join(owner.folder, name));
    const origins = this.#buildFoldersOf(owner)
      .filter(({ output }) => isInside(path, output))
      .flatMap(({ output, source }) =>
        (source ? [source] : roots).map((root) => posix.join(root, path.slice(output.length))),
      );

    const names = path.slice(prefixOf(owner.folder).length).split('/');
    const isOutput = (name: string): boolean =>
      usualOutput.test(name) || name === posix.basename(owner.folder);
    for (let skip = 1; names[0] !== 'src' && skip < names.length; skip++) {
      if (!isOutput(names[skip - 1]!)) break;
      const rest = names.slice(skip).join('/');
      origins.push(...roots.map((root) => posix.join(root, rest)));
    }
    return origins.map((origin) => origin.replace(builtExtension, ''));
  }

  /** A bundle's name, such as `dist/kit.es.js`, says nothing of its source, but the subpath may. */
  #byName(owner: WorkspacePackage, subpath: string, paths: readonly string[]): string | undefined {
    if (paths.length > 0 && !paths.some((path) => isSourceFile(path) || !posix.extname(path)))
      return undefined;
    if (subpath !== '.' && owner.exports === undefined) return undefined;
    const names = subpath === '.' ? ['index', 'main', 'public-api'] : [subpath.replace(/^#/, '')];
    const roots = paths.length === 0 ? ['.', 'src'] : usualSources;
    const guesses = roots.flatMap((root) =>
      names.map((name) => posix.join(owner.folder, root, name)),
    );
    const isBuilt = paths.every((path) => !isInside(path, posix.join(owner.folder, 'src')));
    return isBuilt ? first(guesses, (guess) => this.#complete(guess)) : undefined;
  }

  /** The source file that a path names, with or without its extension. */
  #complete(path: string): string | undefined {
    const { files } = this.#layout;
    if (files.has(path)) return path;
    const stem = path.replace(/\.[cm]?jsx?$/, '');
    return first([stem, posix.join(stem, 'index')], (each) =>
      extensions.map((extension) => each + extension).find((file) => files.has(file)),
    );
  }
}

function pathsOf({ folder }: WorkspacePackage, targets: readonly PackageTarget[]): string[] {
  return targets.filter(({ path }) => isRelative(path)).map(({ path }) => posix.join(folder, path));
}

/** The first answer that `find` gives for any item. */
export function first<T, R>(items: Iterable<T>, find: (item: T) => R | undefined): R | undefined {
  for (const item of items) {
    const found = find(item);
    if (found !== undefined) return found;
  }
  return undefined;
}
