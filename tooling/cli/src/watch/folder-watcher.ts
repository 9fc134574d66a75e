import { watch, type FSWatcher } from 'node:fs';
import { join } from 'node:path';
import { UserError } from '../user-error.ts';
import { isInside, prefixOf } from '../workspace/paths.ts';

/** Watches the listed folders one by one. A recursive watch would walk every node_modules on Linux. */
export class FolderWatcher {
  readonly #root: string;
  readonly #onChange: (path: string) => void;
  readonly #watchers = new Map<string, FSWatcher>();

  constructor(root: string, onChange: (path: string) => void) {
    this.#root = root;
    this.#onChange = onChange;
  }

  /** Watches just these folders from now on. Returns those that it was not watching yet. */
  follow(folders: readonly string[]): string[] {
    const wanted = new Set(folders);
    for (const folder of this.#watchers.keys()) if (!wanted.has(folder)) this.#drop(folder);
    return folders.filter((folder) => !this.#watchers.has(folder) && this.#add(folder));
  }

  #add(folder: string): boolean {
    try {
      const watcher = watch(join(this.#root, folder), (event, name) => {
        const path = name === null ? folder : prefixOf(folder) + name;
        // A watcher stays with the folder that it was given, even when another takes its name.
        if (event === 'rename' && this.#watchers.has(path))
          for (const each of this.#watchers.keys()) if (isInside(each, path)) this.#drop(each);
        this.#onChange(path);
      });
      watcher.on('error', () => {
        this.#drop(folder);
        this.#onChange(folder);
      });
      this.#watchers.set(folder, watcher);
      return true;
    } catch (cause) {
      if (cause instanceof Error && 'code' in cause && cause.code === 'ENOENT') return false;
      throw new UserError(
        `Cannot watch ${folder}: ${String(cause)}\nRaise the system's limit on watched files, or add large folders to the \`ignore\` option.`,
        { cause },
      );
    }
  }

  #drop(folder: string): void {
    this.#watchers.get(folder)?.close();
    this.#watchers.delete(folder);
  }
}
