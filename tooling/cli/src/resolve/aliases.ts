import { join, posix } from 'node:path';
import type { ResolverFactory } from 'oxc-resolver';
import type { Layout } from '../workspace/layout.ts';
import { fromRoot } from '../workspace/paths.ts';
import { frameworks } from './frameworks.ts';
import { keyFor, wildcardIn } from './package-targets.ts';

/** What the tsconfig of a file says about its imports. Every path in it is absolute. */
export interface Tsconfig {
  /** The same text for the same tsconfig. */
  readonly id: string;
  /** The file itself, then those that it extends. */
  readonly files: readonly string[];
  readonly paths: Readonly<Record<string, readonly string[]>>;
  readonly baseUrl?: string | undefined;
  readonly customConditions: readonly string[];
  /** Whether `import { type A }` still loads its module at run time. */
  readonly keepsImports?: boolean;
  /** Why it does not load. */
  readonly error?: {
    readonly path: string | undefined;
    readonly line: number;
    readonly reason: string;
  };
}

const none: Tsconfig = { id: '', files: [], paths: {}, customConditions: [] };

const frameworksByAlias = Map.groupBy(
  Object.entries(frameworks).flatMap(([name, { aliases = {} }]) =>
    Object.entries(aliases).map(([alias, targets]) => ({ name, alias, targets })),
  ),
  ({ alias }) => alias,
);

/** The aliases that each file can use: those of its tsconfig, and those of its framework. */
export class Aliases {
  readonly #layout: Layout;
  readonly #factories: readonly ResolverFactory[];
  readonly #tsconfigs = new Map<string, Tsconfig>();

  /** Each factory finds a tsconfig for a file. Where they differ, the first is right. */
  constructor(layout: Layout, factories: readonly ResolverFactory[]) {
    this.#layout = layout;
    this.#factories = factories;
  }

  tsconfigOf(file: string): Tsconfig {
    let tsconfig = this.#tsconfigs.get(file);
    if (!tsconfig) this.#tsconfigs.set(file, (tsconfig = this.#read(file)));
    return tsconfig;
  }

  /** The paths from the root that a specifier can stand for. None of them need be there. */
  pathsFor(from: string, specifier: string): { paths: string[]; inBaseUrl: string[] } {
    const { root } = this.#layout;
    const { paths, baseUrl } = this.tsconfigOf(from);
    const key = keyFor(Object.keys(paths), specifier);
    const wildcard = key && wildcardIn(specifier, key);
    const mapped = (paths[key ?? ''] ?? []).map((path) =>
      fromRoot(root, wildcard === undefined ? path : path.split('*').join(wildcard)),
    );
    const inBaseUrl = baseUrl ? [fromRoot(root, join(baseUrl, specifier))] : [];
    // `*` fits the name of every library too, so like `baseUrl` it says nothing until a file is found.
    const [sure, possible] = key === '*' ? [[], mapped] : [mapped, []];
    return {
      paths: [...sure, ...this.#byConvention(from, specifier)],
      inBaseUrl: [...possible, ...inBaseUrl],
    };
  }

  #byConvention(from: string, specifier: string): string[] {
    const { folder = '.', dependencies = [] } = this.#layout.packageOf(from) ?? {};
    const [alias = '', ...rest] = specifier.split('/');
    // To a bundler, a leading slash means the app's own folder, or the one that it serves as it is.
    const folders =
      alias === ''
        ? ['.', 'public', 'static']
        : (frameworksByAlias.get(alias) ?? []).flatMap(({ name, targets }) =>
            dependencies.includes(name) ? targets : [],
          );
    return folders.map((each) => posix.join(folder, each, ...rest));
  }

  #read(file: string): Tsconfig {
    try {
      const found = this.#factories.flatMap(
        (each) => each.findTsconfigSync(`${this.#layout.root}/${file}`) ?? [],
      );
      if (found.length === 0) return none;
      const options = found.map(({ tsconfig }) => tsconfig.compilerOptions);
      return {
        id: found[0]!.tsconfigFilePaths[0]!,
        files: found.flatMap(({ tsconfigFilePaths }) => tsconfigFilePaths),
        paths: Object.assign({}, ...options.map(({ paths }) => paths).toReversed()),
        baseUrl: options.find(({ baseUrl }) => baseUrl)?.baseUrl,
        keepsImports: options.some(
          (each) => each.verbatimModuleSyntax ?? each.preserveValueImports,
        ),
        customConditions: options.flatMap(({ customConditions = [] }) => customConditions),
      };
    } catch (error) {
      return { ...none, error: explain(String(error)) };
    }
  }
}

/** oxc-resolver gives the file, the line and the reason only as parts of its message. */
function explain(message: string): NonNullable<Tsconfig['error']> {
  const reason = /message: "(.*?)(?: at line|")/.exec(message)?.[1];
  return {
    path: /(?:load tsconfig|path:) "([^"]+)"/.exec(message)?.[1],
    line: Math.max(1, Number(/line: (\d+)/.exec(message)?.[1] ?? 1)),
    reason: reason ?? message.replace(/^.*?find tsconfig for .*?: /, ''),
  };
}
