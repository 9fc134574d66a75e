import { globSync, readFileSync } from 'node:fs';
import { join, posix, resolve } from 'node:path';

/** The root of the checkout. It is only ever read. */
export const repository = resolve(import.meta.dirname, '../../..');

/** Tests and their fixtures. They do not ship, so they neither hold a manifest nor catch a deletion. */
export const isTestFile = (file: string): boolean => /\.(test|test-d|fixture)\.\w+$/.test(file);

/** The files that match, relative to `root` and with forward slashes. */
export const filesIn = (root: string, patterns: string | readonly string[]): string[] =>
  globSync(patterns, { cwd: root })
    .map((file) => file.replaceAll('\\', '/'))
    .sort();

interface Package {
  readonly folder: string;
  readonly name: string;
  readonly dependencies?: Readonly<Record<string, string>>;
}

/** The packages of a checkout or a copy, each known by its folder. */
export class Workspace {
  readonly apps: readonly string[];
  readonly #packages: readonly Package[];

  constructor(root: string) {
    const files = filesIn(root, ['{apps,packages}/*/package.json', 'packages/*/*/package.json']);
    this.#packages = files.map((file) => ({
      ...(JSON.parse(readFileSync(join(root, file), 'utf8')) as Omit<Package, 'folder'>),
      folder: posix.dirname(file),
    }));
    this.apps = this.#packages.map(({ folder }) => folder).filter((it) => it.startsWith('apps/'));
  }

  packageOf(file: string): string {
    const found = this.#packages.find(({ folder }) => file.startsWith(`${folder}/`));
    if (!found) throw new Error(`${file} is in no package.`);
    return found.folder;
  }

  /** The apps that hold this file, or depend on its package, directly or not. */
  appsUsing(file: string): string[] {
    const folder = this.packageOf(file);
    const users = new Set(this.#packages.filter((each) => each.folder === folder));
    for (const { name } of users) {
      for (const each of this.#packages) if (each.dependencies?.[name]) users.add(each);
    }
    return this.apps.filter((app) => [...users].some((user) => user.folder === app));
  }
}
