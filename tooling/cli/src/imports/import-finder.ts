import { posix } from 'node:path';
import type { ResolverSettings } from '../resolve/file-finder.ts';
import { Resolver } from '../resolve/resolver.ts';
import type { Facts, WrittenImport } from '../sources/facts.ts';
import { isComponentFile } from '../sources/script-blocks.ts';
import type { Layout } from '../workspace/layout.ts';
import { outputFolders } from '../workspace/file-names.ts';
import {
  isInside,
  isLibraryFile,
  isRelative,
  packageNameOf,
  prefixOf,
} from '../workspace/paths.ts';
import type { WorkspacePackage } from '../workspace/read-workspace.ts';
import { expandPattern } from './expand-pattern.ts';
import type { Import } from './import-graph.ts';
import { Installs } from './installs.ts';
import { SuppliedModules } from './supplied-modules.ts';

/** Where the imports of one file lead. */
export interface FoundImports {
  readonly imports: readonly Import[];
  /** Those of which that cannot be told. */
  readonly computed: Facts['computedImports'];
}

/** A bundler gives the importer the text or the address of such a file, and does not run it there. */
const asAsset = /\?(?:.*&)?(?:raw|url|inline|(?:shared)?worker)\b/;
const test = /\.(?:test|test-[a-z]+|spec|bench|fixture|stories)\.[^./]+$|\/__\w+__\/|\.d\.ts$/;

/** Turns what a file writes into the modules that it reaches. */
export class ImportFinder {
  readonly resolver: Resolver;
  readonly #layout: Layout;
  readonly #supplied: SuppliedModules;
  readonly #installs: Installs;

  constructor(layout: Layout, sources: ReadonlyMap<string, Facts>, settings?: ResolverSettings) {
    this.#layout = layout;
    this.#installs = new Installs(layout.root);
    this.resolver = new Resolver(layout, settings);
    this.#supplied = new SuppliedModules(layout, this.resolver, sources);
  }

  find(file: string, facts: Facts): FoundImports {
    const imports = facts.imports.flatMap((each) => this.#follow(file, each) ?? []);
    const computed = [...facts.computedImports];
    for (const pattern of facts.patterns) {
      const found = expandPattern(this.#layout, this.resolver, file, pattern);
      if (!found) computed.push(pattern);
      // A template fits the tests beside the files that it is meant for.
      for (const each of found ?? [])
        if (each.kind !== 'candidate' || !test.test(each.target)) imports.push(each);
    }
    return { imports, computed };
  }

  #follow(from: string, written: WrittenImport): Import | undefined {
    const { specifier, line, isInline } = written;
    const kind =
      isInline && this.resolver.aliases.tsconfigOf(from).keepsImports ? 'value' : written.kind;
    // What stands before a `!` names webpack's loaders.
    const request = specifier.includes('!')
      ? specifier.replace(/^.*-loader[^!]*!|^!+/, '')
      : specifier;
    const home = this.#layout.packageOf(from);
    const found = this.resolver.resolve(from, request);
    const isUnlinked =
      found?.way === 'name' && home && this.#installs.lacksLink(home, packageNameOf(request) ?? '');
    if (!found || isUnlinked) {
      if (kind === 'mention') return undefined;
      return { specifier, line, kind, target: request, way: this.#whyNoFile(from, request) };
    }

    const { path: target, way, withoutSource } = found;
    if (kind === 'mention' && !this.#namesCode(request, target)) return undefined;
    // What a tool generates inside a package belongs to none of its modules, and any may use it.
    if (home && this.#isGeneratedSource(home, target) && this.#layout.packageOf(target) === home)
      return undefined;
    // That is how a component renders itself.
    if (target === from && isComponentFile(from)) return undefined;
    const isAsset = request !== specifier || (specifier.includes('?') && asAsset.test(specifier));
    return { specifier, line, kind: isAsset ? 'mention' : kind, target, way, withoutSource };
  }

  /** A mention of a folder or of built output is no use of another module's code. */
  #namesCode(specifier: string, target: string): boolean {
    if (!isRelative(specifier)) return isLibraryFile(target) || this.#layout.files.has(target);
    return this.#layout.files.has(target) && !/(?:^|\/)\.{0,2}$/.test(specifier);
  }

  #isGeneratedSource({ folder }: WorkspacePackage, file: string): boolean {
    return (
      this.#layout.isGenerated(file) &&
      !outputFolders.some((name) => isInside(file, prefixOf(folder) + name))
    );
  }

  #whyNoFile(from: string, specifier: string): Import['way'] {
    const home = this.#layout.packageOf(from);
    const name = packageNameOf(specifier);
    if (home && name && !this.#layout.named(name) && !this.#installs.has(home, name)) {
      const isConfig = posix.dirname(from) === home.folder && from.includes('.config.');
      if (home.optional.includes(name) || (isConfig && this.#installs.isHoisted(name)))
        return 'supplied';
      const listed = [...home.dependencies, ...this.#layout.data.rootDependencies];
      const isListed = listed.includes(name) || listed.includes(`@types/${name}`);
      if (isListed && !this.#installs.covers(home)) return 'uninstalled';
    }
    return this.#supplied.has(from, specifier) ? 'supplied' : 'unresolved';
  }
}
