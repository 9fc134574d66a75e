import { posix } from 'node:path';
import { first } from '../first.ts';

/** In the order in which an import with no extension tries them. */
export const codeExtensions = ['.ts', '.tsx', '.mts', '.cts', '.js', '.jsx', '.mjs', '.cjs'];
export const sourceExtensions = [...codeExtensions, '.d.ts', '.vue', '.svelte'];

/** What a compiler writes: JavaScript and declarations. */
export const builtExtension = /(?:\.d\.[cm]?ts|\.[cm]?jsx?)$/;

export const isDeclaration = (path: string): boolean => /\.d\.[cm]?ts$/.test(path);
export const isTypeScript = (path: string): boolean =>
  /\.[cm]?tsx?$/.test(path) && !isDeclaration(path);
export const withoutJs = (path: string): string => path.replace(/\.[cm]?jsx?$/, '');

/** The one of `files` that a path names, with or without its extension. */
export function completePath(files: ReadonlySet<string>, path: string): string | undefined {
  if (files.has(path)) return path;
  const stem = withoutJs(path);
  return first([stem, posix.join(stem, 'index')], (each) =>
    sourceExtensions.map((extension) => each + extension).find((file) => files.has(file)),
  );
}
