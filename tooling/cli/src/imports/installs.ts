import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { findInstalled } from '../workspace/find-installed.ts';
import type { WorkspacePackage } from '../workspace/read-workspace.ts';

/** What pnpm, npm, yarn and bun leave in the root's node_modules. */
const marks = [
  '.pnpm',
  '.modules.yaml',
  '.package-lock.json',
  '.yarn-integrity',
  '.yarn-state.yml',
  '.bun',
];

/** Tells a dependency that is missing from an install from a package that was never installed. */
export class Installs {
  readonly #root: string;
  readonly #hasMark: boolean;
  readonly #found = new Map<string, boolean>();

  constructor(root: string) {
    this.#root = root;
    this.#hasMark = marks.some((mark) => existsSync(join(root, 'node_modules', mark)));
  }

  has({ folder }: WorkspacePackage, name: string): boolean {
    const key = `${folder}\0${name}`;
    if (!this.#found.has(key)) this.#found.set(key, !!findInstalled(this.#root, folder, name));
    return this.#found.get(key)!;
  }

  /** Whether a package was installed at all. With a filter, an install leaves some out. */
  covers(home: WorkspacePackage): boolean {
    if (process.versions.pnp) return true;
    const libraries = home.dependencies.filter((name) => !Object.hasOwn(home.linked, name));
    return libraries.length > 0
      ? libraries.some((name) => this.has(home, name))
      : existsSync(join(this.#root, 'node_modules'));
  }

  /** pnpm lets the tools that it starts `require` any library in the install, listed or not. */
  isHoisted(name: string): boolean {
    return existsSync(join(this.#root, 'node_modules/.pnpm/node_modules', name));
  }

  /** Whether a package of the workspace was listed as a dependency after the last install. */
  lacksLink(home: WorkspacePackage, name: string): boolean {
    return (
      this.#hasMark &&
      Object.hasOwn(home.linked, name) &&
      !this.has(home, name) &&
      this.covers(home)
    );
  }
}
