import { realpathSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { posix } from 'node:path';
import { first } from '../first.ts';
import { findInstalled } from '../workspace/find-installed.ts';
import type { Layout } from '../workspace/layout.ts';
import { fromRoot, isLibraryFile, isRelative, packageNameOf } from '../workspace/paths.ts';
import type { WorkspacePackage } from '../workspace/read-workspace.ts';
import type { Aliases } from './aliases.ts';
import { isTypeScript, withoutJs } from './extensions.ts';
import { FileFinder, type ResolverSettings } from './file-finder.ts';
import { mayBeCode, PackageSources } from './package-sources.ts';
import { sourceCondition, subpathsOf } from './package-targets.ts';

/** Where an import leads. */
export interface Resolution {
  /** From the root. For a built-in module, its name. */
  readonly path: string;
  /** How it gets there: by a path, a tsconfig or a framework, `imports`, or a package's name. */
  readonly way: 'relative' | 'alias' | 'subpath' | 'name' | 'builtin';
  /** A package of the workspace whose source was not found. `path` is then its package.json. */
  readonly withoutSource?: WorkspacePackage;
}

/** A package of the workspace, and what an import asks of it: `.`, `./button` or `#own`. */
interface Request {
  readonly owner: WorkspacePackage;
  readonly subpath: string;
}

/**
 * Tells where an import leads, by the tsconfig that owns the importer. A package of the workspace
 * always leads to its source. It remembers what it has seen of the disk, so make a new one when
 * files come or go.
 */
export class Resolver {
  readonly files: FileFinder;
  readonly aliases: Aliases;
  readonly #layout: Layout;
  readonly #sources: PackageSources;
  readonly #found = new Map<string, Resolution | undefined>();

  constructor(layout: Layout, settings: ResolverSettings = {}) {
    this.files = new FileFinder(layout, settings);
    this.aliases = this.files.aliases;
    this.#layout = layout;
    this.#sources = new PackageSources(layout);
  }

  /** `written` may end in a bundler's query, such as `?raw`. */
  resolve(from: string, written: string): Resolution | undefined {
    const specifier = written.includes('?') ? written.replace(/(?<=.)\?.*/s, '') : written;
    if (isRelative(specifier)) {
      const path =
        this.files.beside(from, specifier) ??
        this.#notYetGenerated(posix.join(posix.dirname(from), specifier));
      return path === undefined ? undefined : { path, way: 'relative' };
    }
    // Only a relative path depends on where in its package the importer is.
    const scope = this.#layout.packageOf(from)?.folder ?? posix.dirname(from);
    const key = `${scope}\0${this.aliases.tsconfigOf(from).id}\0${specifier}`;
    if (!this.#found.has(key)) this.#found.set(key, this.#byName(from, specifier));
    return this.#found.get(key);
  }

  #byName(from: string, specifier: string): Resolution | undefined {
    const request = this.#requestFor(this.#layout.packageOf(from), specifier);
    const way = specifier.startsWith('#') ? 'subpath' : 'name';

    const declared =
      request && this.#sources.under(request.owner, request.subpath, [sourceCondition]);
    if (declared) return { path: declared, way };
    const aliased = this.#byAlias(from, specifier);
    if (aliased && !(request && this.#layout.isGenerated(aliased.path))) return aliased;
    if (isBuiltin(specifier) || specifier.startsWith('node:'))
      return { path: withoutScheme(specifier), way: 'builtin' };
    if (!request) {
      const path = this.files.inLibrary(from, specifier);
      return path === undefined ? undefined : { path, way };
    }

    const { owner, subpath } = request;
    const { customConditions } = this.aliases.tsconfigOf(from);
    const source =
      this.#sources.under(owner, subpath, customConditions) ?? this.#sources.find(owner, subpath);
    if (source === undefined) return this.#withoutSource(from, request, way);
    // A build may take in another package, which its users then reach without listing it.
    return { path: source, way: this.#layout.packageOf(source) === owner ? way : 'alias' };
  }

  #requestFor(home: WorkspacePackage | undefined, specifier: string): Request | undefined {
    if (specifier.startsWith('#'))
      return home?.imports === undefined ? undefined : { owner: home, subpath: specifier };
    const name = packageNameOf(specifier) ?? '';
    const isListed = home?.dependencies.includes(name);
    const owner = this.#layout.named(isListed ? home?.linked[name] : name);
    if (!owner || !(isListed || this.#reachesUnlisted(home, owner))) return undefined;
    return { owner, subpath: `.${specifier.slice(name.length)}` };
  }

  /** A package can import itself by name. Another that it does not list, only an install puts within reach. */
  #reachesUnlisted(home: WorkspacePackage | undefined, other: WorkspacePackage): boolean {
    if (other === home && other.exports !== undefined) return true;
    const { root, rootDependencies } = this.#layout.data;
    const installed = findInstalled(root, home?.folder ?? '.', other.name);
    return installed
      ? fromRoot(root, realpathSync(installed)) === other.folder
      : rootDependencies.includes(other.name);
  }

  #byAlias(from: string, specifier: string): Resolution | undefined {
    const { paths, inBaseUrl } = this.aliases.pathsFor(from, specifier);
    const path =
      first([...paths, ...inBaseUrl], (each) => this.files.at(from, each)) ??
      first(paths, (each) => this.#notYetGenerated(each));
    if (path === undefined) return undefined;
    if (isLibraryFile(path)) return { path, way: 'name' };
    const owner = this.#layout.packageOf(path);
    const isBuilt =
      owner && owner !== this.#layout.packageOf(from) && this.#layout.isGenerated(path);
    return { path: (isBuilt && this.#sources.builds.sourceOf(owner, path)) || path, way: 'alias' };
  }

  /** What is left when a package has no source for a subpath: a library, a built file or nothing. */
  #withoutSource(
    from: string,
    { owner, subpath }: Request,
    way: Resolution['way'],
  ): Resolution | undefined {
    const targets = this.#sources.targetsFor(owner, subpath).map(({ path }) => path);
    const library = targets.find((path) => !isRelative(path) && !path.startsWith('#'));
    if (library) return this.resolve(from, library);

    const paths = targets.map((path) => posix.join(owner.folder, path));
    const built = paths.find((path) => this.#sources.builds.writes(owner, path));
    if (built === undefined) {
      // A file that the check passes over, such as a fixture, is there all the same.
      const path = first(paths, (each) => this.files.at(from, each));
      return path === undefined ? undefined : { path, way };
    }
    const isByPath = way === 'subpath' || (owner.exports === undefined && subpath !== '.');
    if (isByPath || isTypeScript(built)) return { path: built, way };

    const manifest = posix.join(owner.folder, 'package.json');
    // A built style sheet or data file imports no code, so no source is needed for it.
    if (!paths.some(mayBeCode)) return { path: manifest, way };
    // A pattern fits any name. Where the rest of the source is found, this name is mistyped.
    const isPattern = subpath !== '.' && !(subpath in subpathsOf(owner.exports));
    if (isPattern && this.#sources.publicFilesOf(owner)?.length) return undefined;
    return { path: manifest, way, withoutSource: owner };
  }

  /** A missing file that git ignores counts as there, so that the verdict is the same once it is made. */
  #notYetGenerated(path: string): string | undefined {
    // A pattern such as `*.js` must not excuse a mistyped path to a TypeScript file.
    const stem = withoutJs(path);
    const forms = stem === path ? [path, `${path}.ts`, `${path}/index.ts`] : [`${stem}.ts`];
    return forms.some((form) => this.#layout.isGenerated(form)) ? path : undefined;
  }
}

/** `node:fs` and `fs` are one module. `node:test` has no other name. */
export function withoutScheme(specifier: string): string {
  const name = specifier.replace(/^node:/, '');
  return isBuiltin(name) ? name : specifier;
}
