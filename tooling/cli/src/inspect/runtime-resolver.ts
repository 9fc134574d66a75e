import { readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseSync } from 'oxc-parser';
import { SuppliedModules } from '../imports/supplied-modules.ts';
import { ownFile } from '../own-file.ts';
import type { ResolverSettings } from '../resolve/file-finder.ts';
import { NodeResolver } from '../resolve/node-resolver.ts';
import { Resolver } from '../resolve/resolver.ts';
import { readSources } from '../sources/read-sources.ts';
import type { Layout } from '../workspace/layout.ts';
import { fromRoot } from '../workspace/paths.ts';

const standInUrl = pathToFileURL(ownFile('inspect/stand-in')).href;

/**
 * Finds the file to run for an import. The workspace's own files come from the resolver of the
 * import graph. A library needs the file that Node would run, where the graph takes any.
 */
export class RuntimeResolver {
  readonly #layout: Layout;
  readonly #resolver: Resolver;
  readonly #libraries = new NodeResolver();
  readonly #found = new Map<string, string | undefined>();
  #supplied: SuppliedModules | undefined;

  constructor(layout: Layout, settings: ResolverSettings) {
    this.#layout = layout;
    this.#resolver = new Resolver(layout, settings);
  }

  /** The URL to load. `importer` is an absolute path. */
  resolve(importer: string, written: string, isRequire: boolean): string | undefined {
    const { root, files } = this.#layout;
    const [specifier = '', query = ''] = written.split(/(?<=.)(?=\?)/);
    const from = fromRoot(root, importer);
    const own = files.has(from) ? this.#resolver.resolve(from, specifier) : undefined;
    // Importers that the graph leads to one file, even of a library, get the same file to run.
    const key = `${own?.path ?? dirname(importer)}\0${own?.way === 'relative' ? '' : specifier}\0${isRequire}`;
    if (!this.#found.has(key)) {
      const isRunnable =
        own &&
        (files.has(own.path) || own.way === 'alias') &&
        !own.withoutSource &&
        !own.path.endsWith('.d.ts');
      const path = isRunnable
        ? `${root}/${own.path}`
        : this.#libraries.resolve(importer, specifier, isRequire);
      this.#found.set(key, path && pathToFileURL(path).href);
    }
    const url = this.#found.get(key);
    if (url || isBuiltin(specifier)) return url && url + query;
    return files.has(from) && this.#isSupplied(from, written)
      ? standInFor(importer, written)
      : undefined;
  }

  #isSupplied(from: string, specifier: string): boolean {
    const { root, files } = this.#layout.data;
    const declarations = files.filter((file) => file.endsWith('.d.ts'));
    this.#supplied ??= new SuppliedModules(
      this.#layout,
      this.#resolver,
      readSources(root, declarations),
    );
    return this.#supplied.has(from, specifier);
  }
}

/** A module in place of one that a bundler makes up, with each name that the importer takes from it. */
function standInFor(importer: string, specifier: string): string {
  const { staticImports, staticExports } = parseSync(
    importer,
    readFileSync(importer, 'utf8'),
  ).module;
  const taken = [
    ...staticImports.flatMap(({ moduleRequest, entries }) =>
      moduleRequest.value === specifier ? entries : [],
    ),
    ...staticExports.flatMap(({ entries }) =>
      entries.filter((each) => each.moduleRequest?.value === specifier),
    ),
  ];
  const names = new Set(['default', ...taken.flatMap(({ importName }) => importName.name ?? [])]);
  const source = `import { standIn } from ${JSON.stringify(standInUrl)};
    const value = standIn();
    export { ${[...names].map((name) => `value as ${JSON.stringify(name)}`).join(', ')} };`;
  return `data:text/javascript,${encodeURIComponent(source)}`;
}
