import type { IConfiguration, IModule, IViolation } from 'dependency-cruiser';
import { assertCompiler } from '../boundaries/compiler.ts';
import { UserError } from '../user-error.ts';

export interface Import {
  readonly specifier: string;
  /** What dependency-cruiser took off the front of the specifier, such as `node:`. */
  readonly protocol?: string;
  /** A path from the root, or the specifier again if it is built in or leads nowhere. */
  readonly target: string;
}

/** What dependency-cruiser found. */
export interface Cruise {
  /** The imports of each file that it read. */
  readonly imports: Readonly<Record<string, readonly Import[]>>;
  readonly violations: readonly IViolation[];
  /** The files that imports lead to, and that it did not read. */
  readonly unread: readonly string[];
  readonly hasUnresolved: boolean;
  readonly hasCycle: boolean;
}

/** Judges these files or folders, and all that they import. */
export type Cruiser = (paths: string[], configuration: IConfiguration) => Promise<Cruise>;

export async function loadCruiser(root: string): Promise<Cruiser> {
  const library = await import('dependency-cruiser');
  assertCompiler(library);

  return async (paths, { options = {}, extends: base, ...ruleSet }) => {
    if (base) {
      throw new UserError(
        'mortise does not follow `extends` in a dependency-cruiser configuration.\nImport those rules, and add them to `forbidden`.',
      );
    }
    // It takes some paths from the working directory, whatever `baseDir` says.
    const previous = process.cwd();
    process.chdir(root);
    try {
      const tsConfig =
        options.tsConfig &&
        (await import('dependency-cruiser/config-utl/extract-ts-config')).default(
          options.tsConfig.fileName ?? 'tsconfig.json',
        );
      const { output } = await library.cruise(
        paths,
        {
          skipAnalysisNotInRules: true,
          ...options,
          validate: true,
          ruleSet: { ...ruleSet, options } as typeof ruleSet,
        },
        undefined,
        { tsConfig },
      );
      const { modules, summary } = typeof output === 'string' ? JSON.parse(output) : output;
      return toCruise(modules, summary.violations);
    } catch (cause) {
      throw new UserError(
        `dependency-cruiser stopped: ${cause instanceof Error ? cause.message : String(cause)}`,
        { cause },
      );
    } finally {
      process.chdir(previous);
    }
  };
}

/** Each import once, in an order that does not depend on how it was found. */
export function inOrder(imports: readonly Import[]): Import[] {
  const byName = new Map(imports.map((each) => [each.specifier, each]));
  return [...byName.keys()].toSorted().map((name) => byName.get(name)!);
}

function toCruise(modules: readonly IModule[], violations: readonly IViolation[]): Cruise {
  const read = modules.filter(({ followable }) => followable !== false);
  return {
    imports: Object.fromEntries(
      read.map(({ source, dependencies }) => [
        source,
        inOrder(
          dependencies.map(({ module, protocol, resolved }) => ({
            specifier: module,
            ...(protocol && !module.startsWith(protocol) && { protocol }),
            target: resolved,
          })),
        ),
      ]),
    ),
    violations,
    unread: modules
      .filter(({ followable, coreModule }) => followable === false && !coreModule)
      .map(({ source }) => source.replace(/\?.*/, '')),
    hasUnresolved: modules.some(({ couldNotResolve }) => couldNotResolve),
    hasCycle: read.some(({ dependencies }) => dependencies.some(({ circular }) => circular)),
  };
}
