import { existsSync, readdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import * as v from 'valibot';
import { loadRules } from '../check/load-rules.ts';
import type { Rules } from '../check/rules.ts';
import { expandPattern } from '../imports/expand-pattern.ts';
import { Resolver } from '../resolve/resolver.ts';
import type { ImportPattern } from '../sources/facts.ts';
import { UserError } from '../user-error.ts';
import { Layout } from '../workspace/layout.ts';
import { readMemberGlobs } from '../workspace/member-globs.ts';
import { findPackageManager, type PackageManager } from '../workspace/package-manager.ts';
import { readDataFile } from '../workspace/read-data-file.ts';
import type { WorkspacePackage } from '../workspace/read-workspace.ts';
import type { Kind } from './names.ts';

const Ranges = v.optional(v.record(v.string(), v.string()), {});
const Manifest = v.object({
  version: v.optional(v.unknown()),
  dependencies: Ranges,
  devDependencies: Ranges,
  peerDependencies: Ranges,
  mortise: v.optional(v.object({ addedForFolders: v.optional(v.array(v.string()), []) }), {}),
});
const PnpmFile = v.nullish(v.object({ catalog: v.nullish(v.record(v.string(), v.unknown())) }));

/** What tools leave in a package, and can make again. */
export const toolFolders = ['node_modules', '.turbo'];

/** A workspace as generators see it: what it holds, and the conventions that it follows. */
export class Project {
  readonly root: string;
  /** Folder modules included. */
  readonly packages: readonly WorkspacePackage[];
  /** The files that the check lists. */
  readonly files: readonly string[];
  readonly resolver: Resolver;
  readonly manager: PackageManager;
  readonly #layout: Layout;

  static async open(root: string): Promise<Project> {
    return new Project(await loadRules(root));
  }

  private constructor({ layout, resolving }: Rules) {
    this.#layout = new Layout(layout);
    this.root = layout.root;
    this.packages = layout.packages;
    this.files = layout.files;
    this.resolver = new Resolver(this.#layout, resolving);
    this.manager = findPackageManager(layout.root);
  }

  named(name: string | undefined): WorkspacePackage | undefined {
    return this.#layout.named(name);
  }

  /** The innermost package or folder module that holds a file. */
  ownerOf(file: string): WorkspacePackage | undefined {
    return this.#layout.ownerOf(file);
  }

  /** The files that a glob or a template reaches. */
  expand(file: string, pattern: ImportPattern): string[] {
    return (expandPattern(this.#layout, this.resolver, file, pattern) ?? []).map(
      ({ target }) => target,
    );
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

  manifestOf(folder: string): v.InferOutput<typeof Manifest> {
    const path = posix.join(folder, 'package.json');
    return this.has(path) ? readDataFile(join(this.root, path), Manifest) : v.parse(Manifest, {});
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
  sourcesOf(owner: WorkspacePackage): string[] {
    // All of a folder module moves with it, even what the check passes over.
    const files = owner.host
      ? this.filesIn(owner.folder)
      : this.#layout.filesIn(owner.folder).filter((file) => this.#layout.packageOf(file) === owner);
    return files.filter((path) =>
      /\.(?:[cm]?[jt]sx?|vue|svelte|astro|[sp]?css|less|html)$|(?:^|\/)tsconfig[^/]*\.json$/.test(
        path,
      ),
    );
  }

  /** The range by which a package.json here names a package of the workspace. */
  linkTo({ folder, name }: WorkspacePackage): string {
    if (!this.manager.isClassicYarn || this.manifestOf(folder).version)
      return this.manager.workspaceRange;
    throw new UserError(
      `${folder}/package.json has no version, so Yarn 1 would install ${name} from the registry.\nGive it one, such as 0.0.0.`,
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
      (this.named(name) && this.linkTo(this.named(name)!)) ??
      (this.#catalog()[name] === undefined ? undefined : 'catalog:') ??
      ['.', ...this.packages.map(({ folder }) => folder)].map(listed).find(Boolean)
    );
  }

  /** The name and the folder of a new package. It takes its app's scope. */
  placeFor(kind: Kind, id: string, app: WorkspacePackage): { name: string; folder: string } {
    const usual = kind === 'feature' ? 'packages/features' : 'packages/data';
    const beside = this.packages
      .filter(({ role, host }) => role === kind && !host)
      .map(({ folder }) => posix.dirname(folder));
    const members = readMemberGlobs(this.root);
    if (!members || members.manifest !== 'package.json') {
      throw new UserError(
        `This app is not in a workspace of its package manager, so ${id} cannot be a package.\nKeep it as a folder, which \`add --folder\` makes. Or first list ${usual}/* in the \`workspaces\` of package.json, or in a pnpm-workspace.yaml, and give the app the role \`app\`.`,
      );
    }
    const folder = [...beside, usual, 'packages']
      .map((parent) => `${parent}/${id}`)
      .find((each) => members.matches(each));
    if (!folder)
      throw new UserError(
        `The workspace has no place for ${id}. Add ${usual}/* to ${members.place}.`,
      );
    return { name: (/^@[^/]+\//.exec(app.name)?.[0] ?? '') + id, folder };
  }

  #catalog(): Record<string, unknown> {
    const file = 'pnpm-workspace.yaml';
    return (this.has(file) && readDataFile(join(this.root, file), PnpmFile)?.catalog) || {};
  }
}

export function idOf({ folder }: WorkspacePackage): string {
  return posix.basename(folder);
}

export function kindOf({ role }: WorkspacePackage): Kind {
  return role === 'feature' ? 'feature' : 'data';
}

/** The specifier by which the file `from` reaches `to`. */
export function relativeSpecifier(from: string, to: string): string {
  return posix.relative(posix.dirname(from), to).replace(/^(?!\.\.\/)/, './');
}
