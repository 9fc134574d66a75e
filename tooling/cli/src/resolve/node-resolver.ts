import { isBuiltin } from 'node:module';
import { dirname } from 'node:path';
import { ResolverFactory } from 'oxc-resolver';
import { first } from '../first.ts';
import { codeExtensions } from './extensions.ts';
import { sourceCondition } from './package-targets.ts';

/** Finds the file of a library that Node would run. Its paths are absolute. */
export class NodeResolver {
  readonly #base = new ResolverFactory();
  readonly #forImport = this.#factoriesFor('import');
  readonly #forRequire = this.#factoriesFor('require');

  resolve(importer: string, specifier: string, isRequire = false): string | undefined {
    if (isBuiltin(specifier)) return undefined;
    const factories = isRequire ? this.#forRequire : this.#forImport;
    return first(factories, (each) => each.sync(dirname(importer), specifier).path);
  }

  /** An installed package may name source that it does not ship, so it is also tried without. */
  #factoriesFor(condition: string): ResolverFactory[] {
    return [[sourceCondition], []].map((source) =>
      this.#base.cloneWithOptions({
        conditionNames: [...source, 'node', 'module-sync', condition],
        extensions: ['.js', '.json', '.node', ...codeExtensions],
        extensionAlias: { '.js': ['.js', '.ts', '.tsx', '.jsx'] },
      }),
    );
  }
}
