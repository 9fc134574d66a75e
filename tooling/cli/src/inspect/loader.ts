import { readFileSync } from 'node:fs';
import { registerHooks, type LoadHookSync, type ResolveHookSync } from 'node:module';
import { join, relative, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { transformSync } from 'oxc-transform';
import { lineFinder } from '../sources/syntax.ts';
import type { Reference } from '../sources/facts.ts';
import { completionsOf } from './completions.ts';

const indirect = 'mortise-import:';
const styles = /\.(?:[sp]?css|sass|less|styl)$/;
const code = /\.(?:[cm]?[jt]s|[jt]sx|node|wasm)$|\/[^./]+$/;

/** Lets this process import an app's source as a bundler would: unbuilt TSX, styles and assets. */
export class Loader {
  /** The workspace's files that have been loaded, relative to its root. */
  readonly loaded = new Set<string>();
  readonly #root: string;
  /** A file that imports each specifier. */
  readonly #importers = new Map<string, string>();

  constructor(root: string) {
    this.#root = root;
    registerHooks({ resolve: this.#resolve, load: this.#load });
    process.setSourceMapsEnabled(true);
  }

  /** Imports as the file `from` would, so that the app's own copy of a package answers. */
  import<T = Record<string, unknown>>(specifier: string, from: string): Promise<T> {
    return this.#importAt(specifier, pathToFileURL(join(this.#root, from)).href);
  }

  /** Imports a part of the kit from wherever the app's code imports its package. */
  importKit<T>(name: string, subpath = ''): Promise<T> | undefined {
    const importer = this.#importers.get(name);
    return importer === undefined ? undefined : this.#importAt(name + subpath, importer);
  }

  async read({ specifier, from, name }: Reference): Promise<unknown> {
    return (await this.import(specifier, from))[name];
  }

  /** The first place in an error's stack that is in the workspace's own code. */
  placeOf(error: unknown): { file: string; line: number } | undefined {
    const stack = (error instanceof Error && error.stack) || '';
    const places = [...this.loaded].flatMap((file) => {
      const path = join(this.#root, file);
      return [path, pathToFileURL(path).href].flatMap((form) => {
        const index = stack.indexOf(`${form}:`);
        return index < 0
          ? []
          : { file, index, line: Number.parseInt(stack.slice(index + form.length + 1), 10) || 1 };
      });
    });
    const [first] = places.toSorted((a, b) => a.index - b.index);
    return first && { file: first.file, line: first.line };
  }

  #importAt<T>(specifier: string, parentURL: string): Promise<T> {
    return import(indirect + encodeURIComponent(JSON.stringify([specifier, parentURL])));
  }

  readonly #resolve: ResolveHookSync = (asked, context, next) => {
    const [specifier, parentURL]: [string, string | undefined] = asked.startsWith(indirect)
      ? JSON.parse(decodeURIComponent(asked.slice(indirect.length)))
      : [asked, context.parentURL];
    if (parentURL && !this.#importers.has(specifier)) this.#importers.set(specifier, parentURL);

    const built = [...context.conditions].filter((each) => each !== '@mortise/source');
    const source = ['@mortise/source', ...built];
    const attempts = [
      { path: specifier, conditions: source },
      // An installed package may name source that it does not ship.
      { path: specifier, conditions: built },
      ...completionsOf(specifier).map((path) => ({ path, conditions: source })),
    ];
    let failure: unknown;
    for (const { path, conditions } of attempts) {
      try {
        return next(path, { ...context, parentURL, conditions });
      } catch (error) {
        failure ??= error;
      }
    }
    throw failure;
  };

  readonly #load: LoadHookSync = (url, context, next) => {
    if (!url.startsWith('file:')) return next(url, context);
    const { pathname, search } = new URL(url);
    const path = fileURLToPath(url);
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

    if (!pathname.includes('/node_modules/'))
      this.loaded.add(relative(this.#root, path).replaceAll(sep, '/'));
    return /\.(?:m?ts|[jt]sx)$/.test(pathname) ? module(compile(path)) : next(url, context);
  };
}

function compile(path: string): string {
  const text = readFileSync(path, 'utf8');
  const {
    code: compiled,
    map,
    errors: [error],
  } = transformSync(path, text, {
    sourcemap: true,
    sourceType: 'module',
    jsx: { runtime: 'automatic' },
    define: { 'import.meta.env': '{ MODE: "production", PROD: true, DEV: false, BASE_URL: "/" }' },
  });
  if (error) {
    const line = lineFinder(text)(error.labels[0]?.start ?? 0);
    throw Object.assign(new SyntaxError(error.message), { stack: `at ${path}:${line}` });
  }
  const inline = Buffer.from(
    JSON.stringify({ ...map, sources: [pathToFileURL(path).href], sourcesContent: [] }),
  ).toString('base64');
  return `${compiled}\n//# sourceMappingURL=data:application/json;base64,${inline}`;
}
