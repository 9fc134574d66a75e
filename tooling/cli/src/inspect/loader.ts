import { readFileSync } from 'node:fs';
import { registerHooks, type LoadHookSync, type ResolveHookSync } from 'node:module';
import { join, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { ResolverSettings } from '../resolve/file-finder.ts';
import type { Layout } from '../workspace/layout.ts';
import { fromRoot } from '../workspace/paths.ts';
import { compile, CompileError, needsCompiling, sourceLine } from './compile.ts';
import { RuntimeResolver } from './runtime-resolver.ts';

const indirect = 'mortise-import:';
const registry = 'mortise.topLevels';
const styles = /\.(?:[sp]?css|sass|less|styl)$/;
const code = /\.(?:[cm]?[jt]s|[jt]sx|node|wasm)$|\/[^./]+$/;

/** Lets this process import an app's source as a bundler would: unbuilt TSX, styles and assets. */
export class Loader {
  /** The workspace's files that have been loaded, relative to its root. */
  readonly loaded = new Set<string>();
  readonly #root: string;
  readonly #all = new Set<string>();
  readonly #topLevels = new Map<string, (name: string) => unknown>();
  /** A file that imports each specifier. */
  readonly #importers = new Map<string, string>();
  readonly #imported = new Map<string, Promise<unknown>>();
  readonly #paths = new Map<string, string>();
  readonly #resolver: RuntimeResolver;

  constructor(layout: Layout, settings: ResolverSettings) {
    this.#root = layout.root;
    this.#resolver = new RuntimeResolver(layout, settings);
    Reflect.set(globalThis, Symbol.for(registry), this.#topLevels);
    registerHooks({ resolve: this.#resolve, load: this.#load });
  }

  /** Imports as the file `from` would, so that the app's own copy of a package answers. */
  import<T = Record<string, unknown>>(specifier: string, from: string): Promise<T> {
    const path = `${this.#root}${sep}${from}`;
    // Many files ask for one module, and each `import()` is slow even when it is loaded already.
    const url = this.#resolver.resolve(path, specifier, false) ?? `${path} ${specifier}`;
    if (!this.#imported.has(url))
      this.#imported.set(url, this.#importAt(specifier, pathToFileURL(path).href));
    return this.#imported.get(url) as Promise<T>;
  }

  /** Imports a part of the kit from wherever the app's code imports its package. */
  importKit<T>(name: string, subpath = ''): Promise<T> | undefined {
    const importer = this.#importers.get(name);
    return importer === undefined ? undefined : this.#importAt(name + subpath, importer);
  }

  /** Whether the app has brought a file in. */
  has(file: string): boolean {
    return this.#all.has(file);
  }

  /** A top-level name of a file that has run, exported or not. It throws if there is none. */
  declaredIn(file: string, name: string): { value: unknown } | undefined {
    const read = name === 'default' ? undefined : this.#topLevels.get(file);
    return read && { value: read(name) };
  }

  importFile(file: string): Promise<Record<string, unknown>> {
    return import(pathToFileURL(join(this.#root, file)).href);
  }

  /** The first place in an error's stack that is in the workspace's own code. */
  placeOf(error: unknown): { file: string; line: number } | undefined {
    if (error instanceof CompileError)
      return { file: fromRoot(this.#root, error.path), line: error.line };
    const stack = (error instanceof Error && error.stack) || '';
    const places = [...this.loaded].flatMap((file) => {
      const path = join(this.#root, file);
      return [path, pathToFileURL(path).href].flatMap((form) => {
        const index = stack.indexOf(`${form}:`);
        return index < 0 ? [] : { file, path, index, rest: stack.slice(index + form.length) };
      });
    });
    const [first] = places.toSorted((a, b) => a.index - b.index);
    if (!first) return undefined;
    const [, line = 1, column = Infinity] = /^:(\d+)(?::(\d+))?/.exec(first.rest) ?? [];
    const { file, path } = first;
    return { file, line: needsCompiling(path) ? sourceLine(path, +line, +column) : +line };
  }

  #pathOf(url: string): string | undefined {
    if (!this.#paths.has(url) && url.startsWith('file:')) this.#paths.set(url, fileURLToPath(url));
    return this.#paths.get(url);
  }

  #importAt<T>(specifier: string, parentURL: string): Promise<T> {
    return import(indirect + encodeURIComponent(JSON.stringify([specifier, parentURL])));
  }

  readonly #resolve: ResolveHookSync = (asked, context, next) => {
    const [specifier, parentURL]: [string, string | undefined] = asked.startsWith(indirect)
      ? JSON.parse(decodeURIComponent(asked.slice(indirect.length)))
      : [asked, context.parentURL];
    if (parentURL && !this.#importers.has(specifier)) this.#importers.set(specifier, parentURL);

    const importer = parentURL === undefined ? undefined : this.#pathOf(parentURL);
    const isRequire = [...context.conditions].includes('require');
    const url = importer && this.#resolver.resolve(importer, specifier, isRequire);
    // Node knows its own modules, and says what is wrong with an import that leads nowhere.
    return url ? { url, shortCircuit: true } : next(specifier, { ...context, parentURL });
  };

  readonly #load: LoadHookSync = (url, context, next) => {
    const path = this.#pathOf(url);
    if (path === undefined) return next(url, context);
    const [pathname = '', search = ''] = url.slice('file://'.length).split(/(?=\?)/);
    const module = (source: string) => ({ format: 'module', source, shortCircuit: true });

    if (styles.test(pathname))
      return module(
        'export default new Proxy({}, { get: (_, name) => typeof name === "string" ? name : undefined });',
      );
    if (pathname.endsWith('.json')) {
      const isNative =
        context.importAttributes?.type === 'json' || [...context.conditions].includes('require');
      return isNative
        ? next(url, context)
        : module(`export default ${readFileSync(path, 'utf8')};`);
    }
    if (!code.test(pathname) || /^\?(?:raw|url|inline|worker)/.test(search))
      return module(`export default ${JSON.stringify(pathname)};`);

    const file = fromRoot(this.#root, path);
    const isOwn = !pathname.includes('/node_modules/');
    this.#all.add(file);
    if (isOwn) this.loaded.add(file);
    if (needsCompiling(path)) return module(compile(path) + opening(file));
    const loaded = next(url, context);
    const source = loaded.format === 'module' && Buffer.from(loaded.source as Uint8Array);
    const mayDeclare = source && (isOwn || source.includes('@mortise/'));
    return mayDeclare ? module(source.toString() + opening(file)) : loaded;
  };
}

/** Code for the end of a module. It lets the check read the names that the module does not export. */
function opening(file: string): string {
  return `\n;globalThis[Symbol.for('${registry}')].set(${JSON.stringify(file)}, function () { return eval(arguments[0]); });`;
}
