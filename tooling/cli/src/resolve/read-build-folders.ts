import { readFileSync } from 'node:fs';
import { dirname, join, posix, resolve } from 'node:path';
import { parse } from 'jsonc-parser';
import { ResolverFactory } from 'oxc-resolver';
import type { Layout } from '../workspace/layout.ts';
import { fromRoot } from '../workspace/paths.ts';

/** Where the compiler puts what it builds from a folder of source. */
export interface BuildFolders {
  readonly output: string;
  readonly source: string | undefined;
}

/** The `outDir`, `declarationDir` and `rootDir` of each tsconfig at the root of a package. */
export function readBuildFolders(layout: Layout, folder: string): BuildFolders[] {
  const configs = layout
    .filesIn(folder)
    .filter((file) => posix.dirname(file) === folder && /(?:^|\/)tsconfig[^/]*\.json$/.test(file));

  return configs.flatMap((config) => {
    const chain = chainOf(join(layout.root, config));
    const option = (name: string): string | undefined => {
      const { path, options } = chain.find((each) => typeof each.options[name] === 'string') ?? {};
      if (!path || !options) return undefined;
      const value = String(options[name]).replace('${configDir}', () => join(layout.root, folder));
      return fromRoot(layout.root, resolve(dirname(path), value));
    };
    return [option('outDir'), option('declarationDir')].flatMap((output) =>
      output && output !== folder ? { output, source: option('rootDir') } : [],
    );
  });
}

/** A tsconfig, then those that it extends. oxc-resolver finds them, but does not report `rootDir`. */
function chainOf(configFile: string): { path: string; options: Record<string, unknown> }[] {
  try {
    const found = new ResolverFactory({ tsconfig: { configFile } }).findTsconfigSync(configFile);
    return (found?.tsconfigFilePaths ?? []).map((path) => ({
      path,
      options: parse(readFileSync(path, 'utf8').replace(/^\uFEFF/, ''))?.compilerOptions ?? {},
    }));
  } catch {
    // A tsconfig that does not load is reported for the files that it owns.
    return [];
  }
}
