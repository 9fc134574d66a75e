import { posix } from 'node:path';
import { first } from '../first.ts';
import type { Layout } from '../workspace/layout.ts';
import { isInside, prefixOf } from '../workspace/paths.ts';
import type { WorkspacePackage } from '../workspace/read-workspace.ts';
import { builtExtension, completePath, isTypeScript } from './extensions.ts';
import { readBuildFolders, type BuildFolders } from './read-build-folders.ts';

export const usualSources = ['src', 'source', 'lib', 'src/lib', '.'];

/** The names that builds give their folders, and those inside them: for a format, a mode or the types. */
const usualOutput = new RegExp(
  `^(?:${[
    String.raw`(?:dist|build|lib|out|output)(?:[-_.].*)?|\.\w+`,
    String.raw`f?esm?\d*|[cm]js|umd|commonjs|modern|legacy|node|browser|bundles?|module|main`,
    'dev|prod|development|production',
    'types?|typings|dts|src',
  ].join('|')})$`,
);

/** Knows where a package's build puts things, without looking at a build. */
export class Builds {
  readonly #layout: Layout;
  readonly #folders = new Map<WorkspacePackage, BuildFolders[]>();

  constructor(layout: Layout) {
    this.#layout = layout;
  }

  /** Whether a path is one that the package's build writes. */
  writes(owner: WorkspacePackage, path: string): boolean {
    if (this.#layout.files.has(path)) return false;
    const [top = ''] = namesIn(owner, path);
    return (
      this.#layout.isGenerated(path) ||
      (top !== 'src' && usualOutput.test(top)) ||
      this.#foldersOf(owner).some(({ output }) => isInside(path, output))
    );
  }

  /** Maps a built path back to its source. */
  sourceOf(owner: WorkspacePackage, path: string): string | undefined {
    const { files } = this.#layout;
    // A file that is there is built from TypeScript, or from something in `src`, or not built at all.
    const isOrigin = (file: string): boolean =>
      !files.has(path) || isTypeScript(file) || namesIn(owner, file)[0] === 'src';
    return first(this.originsOf(owner, path), (origin) => {
      const file = completePath(files, origin);
      return file && file !== path && isOrigin(file) ? file : undefined;
    });
  }

  /** The folder of a built file that git does not ignore. Nothing in it is source. */
  listedFolderOf(owner: WorkspacePackage, path: string): string | undefined {
    if (!builtExtension.test(path) || !this.#layout.files.has(path)) return undefined;
    const [top = ''] = namesIn(owner, path);
    const [folder, source] = [posix.join(owner.folder, top), this.sourceOf(owner, path)];
    return source && top !== 'src' && !isInside(source, folder) ? folder : undefined;
  }

  /** Where a built path may come from: by `outDir` and `rootDir`, or else by the usual folder names. */
  originsOf(owner: WorkspacePackage, path: string): string[] {
    const roots = usualSources.map((name) => posix.join(owner.folder, name));
    const origins = this.#foldersOf(owner)
      .filter(({ output }) => isInside(path, output))
      .flatMap(({ output, source }) =>
        (source ? [source] : roots).map((root) => posix.join(root, path.slice(output.length))),
      );

    const names = namesIn(owner, path);
    const isOutput = (name: string): boolean =>
      usualOutput.test(name) || name === posix.basename(owner.folder);
    for (let skip = 1; names[0] !== 'src' && skip < names.length; skip++) {
      if (!isOutput(names[skip - 1]!)) break;
      const rest = names.slice(skip).join('/');
      origins.push(...roots.map((root) => posix.join(root, rest)));
    }
    return origins.map((origin) => origin.replace(builtExtension, ''));
  }

  #foldersOf(owner: WorkspacePackage): BuildFolders[] {
    if (!this.#folders.has(owner))
      this.#folders.set(owner, readBuildFolders(this.#layout, owner.folder));
    return this.#folders.get(owner)!;
  }
}

/** The folders and the file on a path, from the root of its package. */
function namesIn({ folder }: WorkspacePackage, path: string): string[] {
  return path.slice(prefixOf(folder).length).split('/');
}
