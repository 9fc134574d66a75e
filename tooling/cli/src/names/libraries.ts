import { readFileSync, realpathSync } from 'node:fs';
import { posix } from 'node:path';
import { findInstalled } from '../workspace/find-installed.ts';
import { foldersAround, fromRoot } from '../workspace/paths.ts';
import { isKitPackage } from './kit-names.ts';

export interface Library {
  readonly name: string;
  readonly folder: string;
  readonly dependencies: readonly string[];
}

/** The installed packages. Only those that use the kit can ask anything of an app. */
export class Libraries {
  readonly #root: string;
  readonly #byFolder = new Map<string, Library | undefined>();
  readonly #usesKit = new Map<Library, boolean>();

  constructor(root: string) {
    this.#root = root;
  }

  /** The package that holds a file. */
  around(file: string): Library | undefined {
    const folder = foldersAround(file).find((each) => this.#in(each));
    return folder === undefined ? undefined : this.#in(folder);
  }

  /** Whether it depends on the kit, directly or not. */
  usesKit(library: Library): boolean {
    if (!this.#usesKit.has(library)) {
      // A cycle of dependencies adds nothing.
      this.#usesKit.set(library, false);
      const { name, folder, dependencies } = library;
      const isUser = (dependency: string): boolean => {
        const path = findInstalled(this.#root, folder, dependency);
        const other = path && this.#in(fromRoot(this.#root, realpathSync(path)));
        return other ? this.usesKit(other) : false;
      };
      this.#usesKit.set(
        library,
        [name, ...dependencies].some(isKitPackage) || dependencies.some(isUser),
      );
    }
    return this.#usesKit.get(library)!;
  }

  #in(folder: string): Library | undefined {
    if (!this.#byFolder.has(folder)) this.#byFolder.set(folder, this.#read(folder));
    return this.#byFolder.get(folder);
  }

  #read(folder: string): Library | undefined {
    try {
      const text = readFileSync(`${this.#root}/${posix.join(folder, 'package.json')}`, 'utf8');
      const { name, dependencies, peerDependencies } = JSON.parse(text.replace(/^\uFEFF/, ''));
      // One with no name only says whether its folder holds modules.
      if (typeof name !== 'string') return undefined;
      return { name, folder, dependencies: Object.keys({ ...dependencies, ...peerDependencies }) };
    } catch {
      return undefined;
    }
  }
}
