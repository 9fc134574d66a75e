import { posix, relative, sep } from 'node:path';

// A path in the workspace is relative to its root and has forward slashes. The root itself is `.`.

/** The workspace's name for an absolute path. */
export function fromRoot(root: string, path: string): string {
  const name = path.startsWith(root + sep) ? path.slice(root.length + 1) : relative(root, path);
  return sep === '/' ? name || '.' : name.replaceAll(sep, '/') || '.';
}

/** What the path of every file in a folder starts with. */
export function prefixOf(folder: string): string {
  return folder === '.' ? '' : `${folder}/`;
}

export function isInside(path: string, folder: string): boolean {
  return `${path}/`.startsWith(prefixOf(folder));
}

/** The folders around a path, from the innermost to the root. */
export function foldersAround(path: string): string[] {
  const folders: string[] = [];
  for (let end = path.lastIndexOf('/'); end > 0; end = path.lastIndexOf('/', end - 1))
    folders.push(path.slice(0, end));
  return [...folders, '.'];
}

/** A path or a glob with no `./` before it and no slash after it. */
export function tidy(path: string): string {
  return posix.join(path, '.').replace(/\/$/, '');
}

export const isRelative = (specifier: string): boolean => /^\.\.?(?:\/|$)/.test(specifier);

export const isLibraryFile = (path: string): boolean => /(?:^|\/)node_modules\//.test(path);

/** Whether the check reads this kind of file. */
export const isSourceFile = (path: string): boolean =>
  /\.(?:[cm]?[jt]s|[jt]sx|vue|svelte|astro)$/.test(path);

/** The name of the package in a specifier such as `@scope/name/path`. */
export function packageNameOf(specifier: string): string | undefined {
  return /^(?:@[^/]+\/)?[^./#][^/]*/.exec(specifier)?.[0];
}

/** Text as a regular expression that matches just that text. */
export function escapeRegExp(text: string): string {
  return text.replaceAll(/[$()*+.?[\\\]^{|}]/g, '\\$&');
}
