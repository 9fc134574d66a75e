import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join, posix, resolve as resolvePath } from 'node:path';
import { parse as parseJsonc } from 'jsonc-parser';
import { ResolverFactory, type NapiResolveOptions } from 'oxc-resolver';
import type { Layout } from '../workspace/layout.ts';
import {
  fromRoot,
  isInside,
  isLibraryFile,
  isRelative,
  isSourceFile,
  packageNameOf,
  prefixOf,
} from '../workspace/paths.ts';
import { findInstalled } from '../workspace/find-installed.ts';
import type { WorkspacePackage } from '../workspace/read-workspace.ts';
import { Aliases } from './aliases.ts';
import { codeExtensions, first, PackageSources, sourceCondition } from './package-sources.ts';
import { subpathsOf, targetsFor } from './package-targets.ts';

/** Where an import leads. */
export interface Resolution {
  /** From the root. For a built-in module, its name. */
  readonly path: string;
  /** How it gets there: by a path, a tsconfig or a framework, `imports`, or a package's name. */
  readonly way: 'relative' | 'alias' | 'subpath' | 'name' | 'builtin';
  /** A package of the workspace whose source was not found. `path` is then its package.json. */
  readonly withoutSource?: WorkspacePackage;
}

/** What a user's dependency-cruiser options add to resolving. */
export interface ResolverSettings {
  readonly tsconfig?: string | undefined;
  readonly conditions?: readonly string[] | undefined;
  readonly extensions?: readonly string[] | undefined;
}

const platforms = ['.native', '.web', '.ios', '.android'];
const usual = {
  conditionNames: ['import', 'require', 'node', 'types', 'default'],
  mainFields: ['module', 'main', 'browser', 'types', 'typings', 'style'],
  extensions: [
    ...codeExtensions,
    '.d.ts',
    '.json',
    '.vue',
    '.svelte',
    '.node',
    ...platforms.flatMap((platform) => codeExtensions.map((each) => platform + each)),
  ],
  extensionAlias: {
    '.js': ['.ts', '.tsx', '.js', '.jsx', '.d.ts'],
    '.jsx': ['.tsx', '.jsx', '.ts'],
    '.mjs': ['.mts', '.mjs', '.d.mts'],
    '.cjs': ['.cts', '.cjs', '.d.cts'],
  },
  // The verdict may not depend on the shell that the check runs in.
  nodePath: false,
} satisfies NapiResolveOptions;

/**
 * Tells where an import leads, by the tsconfig that owns the importer. A package of the workspace
 * always leads to its source. It remembers what it has seen of the disk, so make a new one when
 * files come or go.
 */
export class Resolver {
  readonly aliases: Aliases;
  readonly #layout: Layout;
  readonly #sources: PackageSources;
  /** The first takes each file's own tsconfig. The last takes none, for when that does not load. */
  readonly #factories: readonly ResolverFactory[];
  readonly #found = new Map<string, Resolution | undefined>();

  constructor(
    layout: Layout,
    { tsconfig, conditions = [], extensions = [] }: ResolverSettings = {},
  ) {
    const options = {
      ...usual,
      conditionNames: [...usual.conditionNames, ...conditions].filter(
        (it) => it !== sourceCondition,
      ),
      extensions: [...new Set([...usual.extensions, ...extensions])],
    };
    const owning = new ResolverFactory({ ...options, tsconfig: 'auto' });
    const named = tsconfig && { configFile: resolvePath(layout.root, tsconfig) };
    this.#factories = [
      owning,
      ...(named ? [new ResolverFactory({ ...options, tsconfig: named })] : []),
      new ResolverFactory(options),
    ];
    this.#layout = layout;
    this.#sources = new PackageSources(layout);
    this.aliases = new Aliases(layout, this.#factories.slice(0, -1));
  }

  /** `written` may end in a bundler's query, such as `?raw`. */
  resolve(from: string, written: string): Resolution | undefined {
    const specifier = written.replace(/(?<=.)\?.*/s, '');
    if (isRelative(specifier)) return this.#byPath(from, specifier);
    // Only a relative path depends on where in its package the importer is.
    const scope = this.#layout.packageOf(from)?.folder ?? posix.dirname(from);
    const key = `${scope}\0${this.aliases.tsconfigOf(from).id}\0${specifier}`;
    if (!this.#found.has(key)) this.#found.set(key, this.#byName(from, specifier));
    return this.#found.get(key);
  }

  /** The declarations of a library, as TypeScript finds them. */
  resolveTypes(from: string, specifier: string): string | undefined {
    const { root } = this.#layout;
    const { path } = this.#factories.at(-1)!.resolveDtsSync(join(root, from), specifier);
    return path && fromRoot(root, path);
  }

  #byName(from: string, specifier: string): Resolution | undefined {
    const home = this.#layout.packageOf(from);
    const [owner, subpath] = this.#packageFor(home, specifier);
    const way = specifier.startsWith('#') ? 'subpath' : 'name';

    const declared = owner && this.#sources.under(owner, subpath, [sourceCondition]);
    if (declared) return { path: declared, way };
    const aliased = this.#byAlias(from, specifier);
    if (aliased && !(owner && this.#layout.isGenerated(aliased.path))) return aliased;
    if (isBuiltin(specifier) || specifier.startsWith('node:'))
      return { path: withoutScheme(specifier), way: 'builtin' };
    if (!owner) return this.#inLibrary(from, specifier);

    const { customConditions } = this.aliases.tsconfigOf(from);
    const source =
      this.#sources.under(owner, subpath, customConditions) ?? this.#sources.find(owner, subpath);
    if (source === undefined) return this.#pastSource(from, owner, subpath, way);
    // A build may take in another package, which its users then reach without listing it.
    return { path: source, way: this.#layout.packageOf(source) === owner ? way : 'alias' };
  }

  /** The package of the workspace that a specifier names, and the subpath in it. */
  #packageFor(
    home: WorkspacePackage | undefined,
    specifier: string,
  ): [WorkspacePackage | undefined, string] {
    if (specifier.startsWith('#'))
      return [home?.imports === undefined ? undefined : home, specifier];
    const name = packageNameOf(specifier) ?? '';
    const subpath = `.${specifier.slice(name.length)}`;
    if (home?.dependencies.includes(name)) return [this.#layout.named(home.linked[name]), subpath];
    const owner = this.#layout.named(name);
    if (!owner || (owner === home && owner.exports !== undefined)) return [owner, subpath];
    // A package that the importer does not list is within reach only if an install puts it there.
    const { root, rootDependencies } = this.#layout.data;
    const installed = findInstalled(root, home?.folder ?? '.', name);
    const isLinked = installed
      ? fromRoot(root, realpathSync(installed)) === owner.folder
      : rootDependencies.includes(name);
    return [isLinked ? owner : undefined, subpath];
  }

  #byAlias(from: string, specifier: string): Resolution | undefined {
    const { paths, inBaseUrl } = this.aliases.pathsFor(from, specifier);
    const found = first([...paths, ...inBaseUrl], (path) =>
      this.#ask(from, join(this.#layout.root, path)),
    );
    const path = found ?? paths.find((each) => this.#isNotYetGenerated(each));
    if (path === undefined) return undefined;
    if (isLibraryFile(path)) return { path, way: 'name' };
    const owner = this.#layout.packageOf(path);
    const isBuilt =
      owner && owner !== this.#layout.packageOf(from) && this.#layout.isGenerated(path);
    return { path: (isBuilt && this.#sources.sourceOfBuilt(owner, path)) || path, way: 'alias' };
  }

  #byPath(from: string, specifier: string): Resolution | undefined {
    const way = 'relative';
    const path = posix.join(posix.dirname(from), specifier);
    const { files, data } = this.#layout;
    // Any other path may stand for a file of another name, or lead through a link.
    const isExact =
      files.has(path) &&
      /\.[cm]?tsx?$/.test(path) &&
      !data.links.some((link) => isInside(path, link) || isInside(from, link));
    const found = isExact ? path : this.#ask(from, specifier);
    if (found !== undefined) return { path: found, way };
    return this.#isNotYetGenerated(path) ? { path, way } : undefined;
  }

  /** What is left when a package has no source for a subpath: a library, a built file or nothing. */
  #pastSource(
    from: string,
    owner: WorkspacePackage,
    subpath: string,
    way: Resolution['way'],
  ): Resolution | undefined {
    const targets = this.#sources.targetsFor(owner, subpath).map(({ path }) => path);
    const library = targets.find((path) => !isRelative(path) && !path.startsWith('#'));
    if (library) return this.resolve(from, library);

    const paths = targets.map((path) => posix.join(owner.folder, path));
    const built = paths.find((path) => this.#sources.isBuilt(owner, path));
    const manifest = `${prefixOf(owner.folder)}package.json`;
    if (built === undefined) {
      // A file that the check passes over, such as a fixture, is there all the same.
      const path = first(paths, (each) => this.#ask(from, join(this.#layout.root, each)));
      return path === undefined ? undefined : { path, way };
    }
    const isGeneratedSource = /(?<!\.d)\.[cm]?tsx?$/.test(built);
    if (isGeneratedSource || way === 'subpath' || (owner.exports === undefined && subpath !== '.'))
      return { path: built, way };
    // A built style sheet or data file imports no code, so no source is needed for it.
    if (!paths.some((path) => isSourceFile(path) || !posix.extname(path)))
      return { path: manifest, way };
    const isListed = subpath === '.' || subpath in subpathsOf(owner.exports);
    if (!isListed && this.#sources.find(owner, '.')) return undefined;
    return { path: manifest, way, withoutSource: owner };
  }

  #inLibrary(from: string, specifier: string): Resolution | undefined {
    const name = packageNameOf(specifier);
    const link = name && findInstalled(this.#layout.root, posix.dirname(from), name);
    // Most packages share one copy of a library.
    const copy = link ? realpathSync.native(link) : from;
    const key = `${copy}\0${this.aliases.tsconfigOf(from).customConditions.join()}\0${specifier}`;
    if (!this.#found.has(key)) {
      const path =
        this.#ask(from, specifier) ??
        this.resolveTypes(from, specifier) ??
        (name && link
          ? this.#underAnyCondition(from, link, specifier.slice(name.length))
          : undefined);
      this.#found.set(key, path ? { path, way: name ? 'name' : 'subpath' } : undefined);
    }
    return this.#found.get(key);
  }

  /** A library may export a path only to browsers, style tools or one framework. */
  #underAnyCondition(from: string, folder: string, subpath: string): string | undefined {
    if (!existsSync(join(folder, 'package.json'))) return undefined;
    const exports: unknown = parseJsonc(
      readFileSync(join(folder, 'package.json'), 'utf8'),
    )?.exports;
    return first(targetsFor(exports, `.${subpath}`), ({ path }) =>
      this.#ask(from, join(folder, path)),
    );
  }

  /** Whether a missing file is one that git ignores, so that the verdict is the same once it is made. */
  #isNotYetGenerated(path: string): boolean {
    // A pattern such as `*.js` must not excuse a mistyped path to a TypeScript file.
    const stem = path.replace(/\.[cm]?jsx?$/, '');
    const forms = stem === path ? [path, `${path}.ts`, `${path}/index.ts`] : [`${stem}.ts`];
    return forms.some((form) => this.#layout.isGenerated(form));
  }

  #ask(from: string, request: string): string | undefined {
    const { root, data } = this.#layout;
    // A file's own imports start from where it really is.
    const isLinked = data.links.some((link) => isInside(from, link));
    const importer = isLinked ? realpathSync(join(root, from)) : `${root}/${from}`;
    const path = first(this.#factories, (each) => each.resolveFileSync(importer, request).path);
    return path && fromRoot(root, path);
  }
}

/** `node:fs` and `fs` are one module. `node:test` has no other name. */
export function withoutScheme(specifier: string): string {
  const name = specifier.replace(/^node:/, '');
  return isBuiltin(name) ? name : specifier;
}
