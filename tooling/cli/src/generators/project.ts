import { existsSync, readdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import picomatch from 'picomatch';
import { z } from 'zod';
import { loadRules } from '../check/load-rules.ts';
import { UserError } from '../user-error.ts';
import { readDataFile } from '../workspace/read-data-file.ts';
import type { WorkspacePackage } from '../workspace/read-workspace.ts';
import type { Kind } from './names.ts';

const Ranges = z.record(z.string(), z.string()).default({});
const Manifest = z.object({
  dependencies: Ranges,
  devDependencies: Ranges,
  peerDependencies: Ranges,
  mortise: z.object({ addedForFolders: z.array(z.string()).default([]) }).prefault({}),
});
const WorkspaceFile = z.object({
  packages: z.array(z.string()),
  catalog: z.record(z.string(), z.unknown()).nullish(),
});

/** What tools leave in a package, and can make again. */
export const toolFolders = ['node_modules', '.turbo'];

/** A workspace as generators see it: what it holds, and the conventions that it follows. */
export class Project {
  readonly root: string;
  /** Folder modules included. */
  readonly packages: readonly WorkspacePackage[];

  static async open(root: string): Promise<Project> {
    return new Project(root, (await loadRules(root)).layout.packages);
  }

  private constructor(root: string, packages: readonly WorkspacePackage[]) {
    this.root = root;
    this.packages = packages;
  }

  named(name: string | undefined): WorkspacePackage | undefined {
    return this.packages.find((each) => each.name === name);
  }

  /** The app that holds a folder module, or those that depend on a package. */
  appsOf(module: WorkspacePackage): WorkspacePackage[] {
    return this.packages.filter(
      ({ role, name, dependencies }) =>
        role === 'app' && (name === module.host || dependencies.includes(module.name)),
    );
  }

  has(path: string): boolean {
    return existsSync(join(this.root, path));
  }

  manifestOf(folder: string): z.infer<typeof Manifest> {
    const path = posix.join(folder, 'package.json');
    return this.has(path) ? readDataFile(join(this.root, path), Manifest) : Manifest.parse({});
  }

  /** Everything under a folder, hidden files and links too, apart from what is installed there. */
  filesIn(folder: string, skipped: readonly string[] = toolFolders): string[] {
    return readdirSync(join(this.root, folder), { withFileTypes: true })
      .filter(({ name }) => !skipped.includes(name))
      .flatMap((entry) => {
        const path = `${folder}/${entry.name}`;
        return entry.isDirectory() ? this.filesIn(path, ['node_modules']) : path;
      });
  }

  /** The files of a package that people write and that can name another. */
  sourcesOf({ folder }: WorkspacePackage): string[] {
    return this.filesIn(folder, [...toolFolders, 'dist', 'coverage', '.data']).filter((path) =>
      /\.(?:[cm]?[jt]sx?|[sp]?css|less|html)$|\/tsconfig[^/]*\.json$/.test(path),
    );
  }

  /** How this workspace writes the version of a dependency. The app's way comes first. */
  rangeOf(name: string, app: WorkspacePackage): string | undefined {
    const listed = (folder: string): string | undefined => {
      const { dependencies, devDependencies } = this.manifestOf(folder);
      return dependencies[name] ?? devDependencies[name];
    };
    return (
      listed(app.folder) ??
      (this.named(name) && 'workspace:*') ??
      (this.#settings().catalog?.[name] === undefined ? undefined : 'catalog:') ??
      ['.', ...this.packages.map(({ folder }) => folder)].map(listed).find(Boolean)
    );
  }

  /** The name and the folder of a new package. It takes its app's scope. */
  placeFor(kind: Kind, id: string, app: WorkspacePackage): { name: string; folder: string } {
    const usual = kind === 'feature' ? 'packages/features' : 'packages/data';
    const beside = this.packages
      .filter(({ role, host }) => role === kind && !host)
      .map(({ folder }) => posix.dirname(folder));
    const globs = this.#settings().packages;
    const tidy = (glob: string): string =>
      posix.join(glob.replace(/^!/, ''), '.').replace(/\/$/, '');
    const isListed = picomatch(globs.filter((each) => !each.startsWith('!')).map(tidy), {
      ignore: globs.filter((each) => each.startsWith('!')).map(tidy),
    });
    const folder = [...beside, usual, 'packages']
      .map((parent) => `${parent}/${id}`)
      .find((each) => isListed(each));
    if (!folder) {
      throw new UserError(
        `pnpm-workspace.yaml has no place for ${id}. Add ${usual}/* to its \`packages\`.`,
      );
    }
    return { name: (/^@[^/]+\//.exec(app.name)?.[0] ?? '') + id, folder };
  }

  #settings(): z.infer<typeof WorkspaceFile> {
    return readDataFile(join(this.root, 'pnpm-workspace.yaml'), WorkspaceFile);
  }
}

export function idOf({ folder }: WorkspacePackage): string {
  return posix.basename(folder);
}

export function kindOf({ role }: WorkspacePackage): Kind {
  return role === 'feature' ? 'feature' : 'data';
}

export function isInside(path: string, folder: string): boolean {
  return `${path}/`.startsWith(`${folder}/`);
}

/** The specifier by which the file `from` reaches `to`. */
export function relativeSpecifier(from: string, to: string): string {
  return posix.relative(posix.dirname(from), to).replace(/^(?!\.\.\/)/, './');
}
