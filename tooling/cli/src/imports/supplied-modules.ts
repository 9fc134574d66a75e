import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { parse as parseJsonc } from 'jsonc-parser';
import { frameworks, ofRuntime } from '../resolve/frameworks.ts';
import { wildcardIn } from '../resolve/package-targets.ts';
import type { Resolver } from '../resolve/resolver.ts';
import type { Facts } from '../sources/facts.ts';
import { readSources } from '../sources/read-sources.ts';
import { configFiles } from '../workspace/file-names.ts';
import type { Layout } from '../workspace/layout.ts';
import { isRelative, packageNameOf } from '../workspace/paths.ts';

const bundlerConfig =
  /(?:^|\/)(?:vite|vitest|astro|nuxt|app|rollup|rolldown|rsbuild|rspack|webpack|wxt|uno)\.config\.[^/]+$|(?:^|\/)\.(?:vitepress|storybook)\//;

/** Tells which imports that lead to no file are right all the same, since a tool makes the module up. */
export class SuppliedModules {
  readonly #layout: Layout;
  readonly #resolver: Resolver;
  readonly #sources: ReadonlyMap<string, Facts>;
  #own: readonly string[] | undefined;
  readonly #libraryFacts = new Map<string, Facts | undefined>();
  readonly #ofLibraries = new Map<string, readonly string[]>();

  constructor(layout: Layout, resolver: Resolver, sources: ReadonlyMap<string, Facts>) {
    this.#layout = layout;
    this.#resolver = resolver;
    this.#sources = sources;
  }

  has(from: string, specifier: string): boolean {
    const home = this.#layout.packageOf(from);
    const isFromFramework = Object.entries(frameworks).some(
      ([name, { supplies }]) => home?.dependencies.includes(name) && supplies.test(specifier),
    );
    // The command brings its own copy of the preset.
    if (specifier === '@mortise/cli' && configFiles.includes(from)) return true;
    if (isFromFramework || ofRuntime.test(specifier)) return true;
    // A declaration gives types to a file or a package, but does not make one that is missing.
    if (isRelative(specifier) || this.#layout.named(packageNameOf(specifier))) return false;

    // `*.svg` fits a mistyped path too.
    const fits = (name: string): boolean =>
      name === specifier || (!name.startsWith('*') && wildcardIn(specifier, name) !== undefined);
    this.#own ??= [...this.#sources.values()].flatMap((each) => each.declaredModules);
    if (this.#own.some(fits) || this.#declaredByLibraries(from).some(fits)) return true;
    // A plugin need not declare its modules, and only running it would show them.
    const files = this.#layout.filesIn(home?.folder ?? '.');
    return (
      /^(?:virtual\/|[\w-]+:)/.test(specifier) && files.some((file) => bundlerConfig.test(file))
    );
  }

  /** In the types that a package brings in, by `/// <reference>` or by the `types` of a tsconfig. */
  #declaredByLibraries(from: string): readonly string[] {
    const folder = this.#layout.packageOf(from)?.folder ?? '.';
    const tsconfig = this.#resolver.aliases.tsconfigOf(from);
    const key = `${folder}\0${tsconfig.id}`;
    const known = this.#ofLibraries.get(key);
    if (known) return known;

    const referencesOf = (file: string, facts: Facts | undefined): string[] =>
      (facts?.imports ?? [])
        .filter(({ kind }) => kind === 'directive' || (kind === 'value' && file.endsWith('.d.ts')))
        .filter(
          ({ kind, specifier }) =>
            kind === 'directive' || this.#sources.has(file) || isRelative(specifier),
        )
        .flatMap(({ specifier }) => this.#resolver.files.types(file, specifier) ?? []);
    const files = new Set([
      ...typesOf(tsconfig.files).flatMap(
        (name) => this.#resolver.files.types(posix.join(folder, 'package.json'), name) ?? [],
      ),
      ...this.#layout
        .filesIn(folder)
        .flatMap((file) => referencesOf(file, this.#sources.get(file))),
    ]);
    const declared: string[] = [];
    for (const file of files) {
      // Node's own types are many, and declare nothing that is not built in.
      if (this.#sources.has(file) || file.includes('@types/node/')) continue;
      const facts = this.#read(file);
      declared.push(...(facts?.declaredModules ?? []));
      for (const next of referencesOf(file, facts)) files.add(next);
    }
    this.#ofLibraries.set(key, declared);
    return declared;
  }

  #read(file: string): Facts | undefined {
    if (!this.#libraryFacts.has(file))
      this.#libraryFacts.set(file, readSources(this.#layout.root, [file]).get(file));
    return this.#libraryFacts.get(file);
  }
}

function typesOf(tsconfigs: readonly string[]): string[] {
  return tsconfigs.flatMap((path) => {
    const types: unknown = parseJsonc(readFileSync(path, 'utf8').trimStart())?.compilerOptions
      ?.types;
    return Array.isArray(types) ? types.map(String) : [];
  });
}
