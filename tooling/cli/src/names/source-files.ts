import type { Workspace } from '../check/workspace.ts';
import { leadsToFile } from '../imports/import-graph.ts';
import { NodeResolver } from '../resolve/node-resolver.ts';
import { readSources } from '../sources/read-sources.ts';
import type { Code, Term } from '../sources/terms.ts';
import { fromRoot, isSourceFile } from '../workspace/paths.ts';
import type { WorkspacePackage } from '../workspace/read-workspace.ts';
import { isKitPackage } from './kit-names.ts';
import { Libraries } from './libraries.ts';

/** A file whose names can be followed: the workspace's own, or a library's that uses the kit. */
export interface SourceFile {
  readonly path: string;
  readonly code: Code;
  readonly exports: ReadonlyMap<string, Term>;
  /** Where its imports lead, as far as they have been followed. */
  readonly imported: Map<string | number, readonly Target[]>;
  readonly packageName: string | undefined;
  /** Absent for a library. */
  readonly owner: WorkspacePackage | undefined;
}

/** A file that is not read. One that `usesKit` should have been, and could not be. */
interface UnreadFile {
  readonly path: string;
  readonly code?: undefined;
  readonly usesKit: boolean;
}

export type Target = SourceFile | UnreadFile;

/** Opens files as names lead to them. */
export class SourceFiles {
  readonly #workspace: Workspace;
  readonly #libraries: Libraries;
  readonly #node = new NodeResolver();
  readonly #opened = new Map<string, Target>();
  readonly #exporters = new Map<string, Target | undefined>();
  readonly #libraryFiles = new Map<string, string | undefined>();

  constructor(workspace: Workspace) {
    this.#workspace = workspace;
    this.#libraries = new Libraries(workspace.root);
  }

  open(path: string): Target {
    if (!this.#opened.has(path)) this.#opened.set(path, this.#read(path));
    return this.#opened.get(path)!;
  }

  /** Where an import leads. A glob or a template, which is known by its line, leads to many files. */
  importedBy(file: SourceFile, from: string | number): readonly Target[] {
    let targets = file.imported.get(from);
    if (!targets) file.imported.set(from, (targets = this.#resolve(file, from)));
    return targets;
  }

  /** The file that declares an export, which `export *` may have passed on. */
  exporterOf(file: Target, name: string): Target | undefined {
    if (!file.code || file.exports.has(name)) return file;
    const key = `${file.path}\0${name}`;
    if (name !== 'default' && !this.#exporters.has(key)) {
      this.#exporters.set(key, undefined);
      const found = file.code.stars
        .flatMap((from) => this.importedBy(file, from))
        .flatMap((each) => this.exporterOf(each, name) ?? []);
      // A file that is not read answers to any name.
      this.#exporters.set(key, found.find(({ code }) => code) ?? found[0]);
    }
    return this.#exporters.get(key);
  }

  #resolve({ path }: SourceFile, from: string | number): Target[] {
    const { graph, sources } = this.#workspace;
    const imports = graph.get(path) ?? [];
    if (typeof from === 'number') {
      const found = imports.filter(({ line, target }) => line === from && sources.has(target));
      return found.map(({ target }) => this.open(target));
    }
    const known = imports.find(({ specifier, kind }) => specifier === from && kind !== 'type');
    if (known && (known.kind === 'mention' || !leadsToFile(known))) return [];
    if (known && sources.has(known.target)) return [this.open(known.target)];

    // The graph takes any file of a library, even its types. Here it must be the one that runs.
    const key = `${known?.target ?? path}\0${from}`;
    const { root } = this.#workspace;
    if (!this.#libraryFiles.has(key))
      this.#libraryFiles.set(key, this.#node.resolve(`${root}/${path}`, from));
    const found = this.#libraryFiles.get(key);
    return found === undefined ? [] : [this.open(fromRoot(root, found))];
  }

  #read(path: string): Target {
    const workspace = this.#workspace;
    const own = workspace.sources.get(path);
    const library = own ? undefined : this.#libraries.around(path);
    const usesKit = library !== undefined && isSourceFile(path) && this.#libraries.usesKit(library);
    const code = (usesKit ? readSources(workspace.root, [path], { withCode: true }).get(path) : own)
      ?.code;
    const isComponentOfKit =
      own &&
      !own.unreadable &&
      own.imports.some(({ specifier, kind }) => kind === 'value' && isKitPackage(specifier));
    if (!code) return { path, usesKit: usesKit || Boolean(isComponentOfKit) };
    // CommonJS says what it exports only when it runs.
    if (usesKit && code.exports.length + code.stars.length === 0) return { path, usesKit };
    return {
      path,
      code,
      exports: new Map(code.exports),
      imported: new Map(),
      packageName: library?.name ?? workspace.packageOf(path)?.name,
      owner: own && workspace.ownerOf(path),
    };
  }
}
