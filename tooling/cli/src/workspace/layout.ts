import { posix } from 'node:path';
import { GitIgnore } from './git-ignore.ts';
import { outputFolders } from './file-names.ts';
import type { Listing } from './list-files.ts';
import { foldersAround, isLibraryFile, prefixOf } from './paths.ts';
import type { WorkspacePackage } from './read-workspace.ts';

/** All that a `Layout` knows, as plain data that can be sent to another process. */
export interface LayoutData extends Pick<
  Listing,
  'files' | 'folders' | 'skipped' | 'links' | 'projects' | 'repository'
> {
  /** A real path. */
  readonly root: string;
  /** Folder modules included. */
  readonly packages: readonly WorkspacePackage[];
  /** What the root's package.json lists. Node finds these from every package. */
  readonly rootDependencies: readonly string[];
}

/** Where things are in a workspace: its packages, its files, and which holds which. */
export class Layout {
  readonly data: LayoutData;
  readonly root: string;
  readonly packages: readonly WorkspacePackage[];
  readonly files: ReadonlySet<string>;
  readonly #git: GitIgnore;
  readonly #byFolder: ReadonlyMap<string, WorkspacePackage>;
  readonly #byName: ReadonlyMap<string, WorkspacePackage>;
  readonly #ownersOfFiles = new Map<string, WorkspacePackage>();
  readonly #owners = new Map<string, WorkspacePackage | undefined>();

  constructor(data: LayoutData) {
    this.data = data;
    this.root = data.root;
    this.packages = data.packages;
    this.files = new Set(data.files);
    this.#git = new GitIgnore(data.root, data.repository);
    this.#byFolder = new Map(data.packages.map((each) => [each.folder, each]));
    this.#byName = new Map(data.packages.map((each) => [each.name, each]));
  }

  named(name: string | undefined): WorkspacePackage | undefined {
    return name === undefined ? undefined : this.#byName.get(name);
  }

  /** The innermost package or folder module that holds a file. */
  ownerOf(file: string): WorkspacePackage | undefined {
    const known = this.#ownersOfFiles.get(file);
    if (known) return known;
    const slash = file.lastIndexOf('/');
    const folder = slash < 0 ? '.' : file.slice(0, slash);
    if (!this.#owners.has(folder)) {
      const isOutside = isLibraryFile(file) || file.startsWith('../');
      const home = foldersAround(file).find((each) => this.#byFolder.has(each));
      this.#owners.set(folder, isOutside ? undefined : this.#byFolder.get(home ?? ''));
    }
    const owner = this.#owners.get(folder);
    if (owner) this.#ownersOfFiles.set(file, owner);
    return owner;
  }

  /** The package whose package.json answers for a file. */
  packageOf(file: string): WorkspacePackage | undefined {
    const owner = this.ownerOf(file);
    return this.named(owner?.host) ?? owner;
  }

  /** The files under a folder, in order. */
  filesIn(folder: string): readonly string[] {
    if (folder === '.') return this.data.files;
    // The list is sorted, and `0` is the character after the slash.
    return this.data.files.slice(this.#position(`${folder}/`), this.#position(`${folder}0`));
  }

  /** Whether a tool writes this file, which need not be there yet. */
  isGenerated(file: string): boolean {
    if (this.files.has(file) || isLibraryFile(file)) return false;
    const home = this.packageOf(file)?.folder ?? '.';
    const [top = ''] = file.slice(prefixOf(home).length).split('/');
    return outputFolders.includes(top) || this.#git.ignores(posix.normalize(file));
  }

  #position(path: string): number {
    let [low, high] = [0, this.data.files.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.data.files[middle]! < path) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
