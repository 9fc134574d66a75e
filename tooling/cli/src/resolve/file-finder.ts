import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { join, posix, resolve } from 'node:path';
import { parse as parseJsonc } from 'jsonc-parser';
import { ResolverFactory, type NapiResolveOptions } from 'oxc-resolver';
import { first } from '../first.ts';
import { findInstalled } from '../workspace/find-installed.ts';
import type { Layout } from '../workspace/layout.ts';
import { fromRoot, isInside, packageNameOf } from '../workspace/paths.ts';
import { Aliases } from './aliases.ts';
import { codeExtensions, isTypeScript, sourceExtensions } from './extensions.ts';
import { sourceCondition, targetsFor } from './package-targets.ts';

/** What a user's dependency-cruiser options add to resolving. */
export interface ResolverSettings {
  readonly tsconfig?: string | undefined;
  readonly conditions?: readonly string[] | undefined;
  readonly extensions?: readonly string[] | undefined;
}

const ofReactNative = ['.native', '.web', '.ios', '.android'].flatMap((platform) =>
  codeExtensions.map((each) => platform + each),
);

function optionsFor({ conditions = [], extensions = [] }: ResolverSettings): NapiResolveOptions {
  const added = conditions.filter((each) => each !== sourceCondition);
  return {
    conditionNames: ['import', 'require', 'node', 'types', 'default', ...added],
    mainFields: ['module', 'main', 'browser', 'types', 'typings', 'style'],
    extensions: [...sourceExtensions, '.json', '.node', ...ofReactNative, ...extensions],
    extensionAlias: {
      '.js': ['.ts', '.tsx', '.js', '.jsx', '.d.ts'],
      '.jsx': ['.tsx', '.jsx', '.ts'],
      '.mjs': ['.mts', '.mjs', '.d.mts'],
      '.cjs': ['.cts', '.cjs', '.d.cts'],
    },
    // The verdict may not depend on the shell that the check runs in.
    nodePath: false,
  };
}

/** React Native takes `logo@2x.png` for `logo.png`. */
function densitiesOf(request: string): string[] {
  const picture = /\.(?:png|jpe?g|webp|gif)$/;
  return picture.test(request)
    ? ['1', '2', '3'].map((each) => request.replace(picture, `@${each}x$&`))
    : [];
}

/** Finds files on the disk, with oxc-resolver. Every answer is a real path, relative to the root. */
export class FileFinder {
  readonly aliases: Aliases;
  readonly #layout: Layout;
  readonly #withTsconfig: readonly ResolverFactory[];
  /** For when a tsconfig does not load. */
  readonly #plain: ResolverFactory;
  readonly #inLibraries = new Map<string, string | undefined>();

  constructor(layout: Layout, settings: ResolverSettings) {
    const options = optionsFor(settings);
    const named = settings.tsconfig
      ? [{ configFile: resolve(layout.root, settings.tsconfig) }]
      : [];
    this.#withTsconfig = ['auto' as const, ...named].map(
      (tsconfig) => new ResolverFactory({ ...options, tsconfig }),
    );
    this.#plain = new ResolverFactory(options);
    this.#layout = layout;
    this.aliases = new Aliases(layout, this.#withTsconfig);
  }

  /** The file that a relative specifier names. */
  beside(from: string, specifier: string): string | undefined {
    // Most name a file in the same folder, and such a path needs no tidying.
    const isSibling = specifier.lastIndexOf('/') === 1 && specifier.startsWith('./');
    const path = isSibling
      ? from.slice(0, from.lastIndexOf('/') + 1) + specifier.slice(2)
      : posix.join(posix.dirname(from), specifier);
    // Any other path may stand for a file of another name, or lead through a link.
    const isExact =
      this.#layout.files.has(path) &&
      isTypeScript(path) &&
      !this.#isLinked(path) &&
      !this.#isLinked(from);
    return isExact ? path : this.#ask(from, specifier);
  }

  /** The file that a path from the root names, under the tsconfig of `from`. */
  at(from: string, path: string): string | undefined {
    return this.#ask(from, join(this.#layout.root, path));
  }

  /** Any file of an installed library that a specifier can lead to, its types included. */
  inLibrary(from: string, specifier: string): string | undefined {
    const name = packageNameOf(specifier) ?? '';
    const folder = name && findInstalled(this.#layout.root, posix.dirname(from), name);
    // Most packages share one copy of a library.
    const copy = folder ? realpathSync.native(folder) : from;
    const key = [copy, specifier, ...this.aliases.tsconfigOf(from).customConditions].join('\0');
    if (!this.#inLibraries.has(key)) {
      const subpath = `.${specifier.slice(name.length)}`;
      this.#inLibraries.set(
        key,
        this.#ask(from, specifier) ??
          this.types(from, specifier) ??
          (folder ? this.#underAnyCondition(from, folder, subpath) : undefined),
      );
    }
    return this.#inLibraries.get(key);
  }

  /** The declarations of a library, as TypeScript finds them. */
  types(from: string, specifier: string): string | undefined {
    const { root } = this.#layout;
    const { path } = this.#plain.resolveDtsSync(join(root, from), specifier);
    return path && fromRoot(root, path);
  }

  /** A library may export a path only to browsers, style tools or one framework. */
  #underAnyCondition(from: string, folder: string, subpath: string): string | undefined {
    const manifest = join(folder, 'package.json');
    if (!existsSync(manifest)) return undefined;
    const exports: unknown = parseJsonc(readFileSync(manifest, 'utf8'))?.exports;
    return first(targetsFor(exports, subpath), ({ path }) => this.#ask(from, join(folder, path)));
  }

  #ask(from: string, request: string): string | undefined {
    const { root } = this.#layout;
    // A file's own imports start from where it really is.
    const importer = this.#isLinked(from) ? realpathSync(join(root, from)) : `${root}/${from}`;
    const factories = [...this.#withTsconfig, this.#plain];
    const find = (form: string): string | undefined =>
      first(factories, (each) => each.resolveFileSync(importer, form).path);
    const path = find(request) ?? first(densitiesOf(request), find);
    return path && fromRoot(root, path);
  }

  #isLinked(path: string): boolean {
    return this.#layout.data.links.some((link) => isInside(path, link));
  }
}
