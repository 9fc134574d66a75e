import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { IConfiguration } from 'dependency-cruiser';
import { compilerCheck } from '../boundaries/compiler.ts';
import type { Preset } from '../boundaries/define-boundaries.ts';
import { Cache } from '../sources/cache.ts';
import { readSources, type Sources } from '../sources/read-sources.ts';
import { UserError } from '../user-error.ts';
import type { WorkspacePackage } from '../workspace/read-workspace.ts';

/** A workspace as the check sees it: its rules, its packages and its files. */
export class Workspace {
  readonly root: string;
  readonly configuration: IConfiguration;
  /** Whether the preset's `options` stand as it made them. Others may read files of their own. */
  readonly hasPresetOptions: boolean;
  /** Folder modules included. */
  readonly packages: readonly WorkspacePackage[];
  readonly cache: Cache;
  readonly #preset: Preset;
  #sources: Sources | undefined;
  readonly #byFolder: ReadonlyMap<string, WorkspacePackage>;
  readonly #byName: ReadonlyMap<string, WorkspacePackage>;

  static async open(root: string, useCache: boolean): Promise<Workspace> {
    assertCruiser();
    compilerCheck.isDeferred = true;
    const { defineBoundaries, presetKey } = await import('../boundaries/define-boundaries.ts');
    const file = ['js', 'mjs', 'cjs']
      .map((extension) => join(root, `.dependency-cruiser.${extension}`))
      .find((path) => existsSync(path));
    const configuration = file ? await load(file) : defineBoundaries({ root });
    const preset: Preset | undefined = configuration && Reflect.get(configuration, presetKey);
    if (!configuration || !preset) {
      throw new UserError(
        'The dependency-cruiser configuration of this workspace does not come from the preset, so its packages have no roles.\n' +
          'Export the result of `defineBoundaries` from it, or spread that result into your own.',
      );
    }
    return new Workspace(root, configuration, preset, new Cache(root, useCache));
  }

  private constructor(root: string, configuration: IConfiguration, preset: Preset, cache: Cache) {
    this.root = root;
    this.#preset = preset;
    this.configuration = configuration;
    this.hasPresetOptions =
      !configuration.extends && JSON.stringify(configuration.options) === preset.options;
    this.packages = preset.packages;
    this.#byFolder = new Map(this.packages.map((each) => [each.folder, each]));
    this.#byName = new Map(this.packages.map((each) => [each.name, each]));
    this.cache = cache;
  }

  /** Read at first use, since a generator wants only the packages. */
  get sources(): Sources {
    return (this.#sources ??= readSources(this.root, this.packages, this.cache));
  }

  /** The same workspace, with its files as they are now. */
  reread(): Workspace {
    return new Workspace(this.root, this.configuration, this.#preset, this.cache);
  }

  named(name: string | undefined): WorkspacePackage | undefined {
    return name === undefined ? undefined : this.#byName.get(name);
  }

  /** The innermost package or folder module that holds a file. */
  ownerOf(file: string): WorkspacePackage | undefined {
    if (file.includes('node_modules/')) return undefined;
    for (let end = file.lastIndexOf('/'); end > 0; end = file.lastIndexOf('/', end - 1)) {
      const owner = this.#byFolder.get(file.slice(0, end));
      if (owner) return owner;
    }
    return undefined;
  }

  /** The package whose package.json answers for a file. */
  packageOf(file: string): WorkspacePackage | undefined {
    const owner = this.ownerOf(file);
    return this.named(owner?.host) ?? owner;
  }

  linesOf(file: string): string[] {
    return readFileSync(join(this.root, file), 'utf8').split(/\r\n?|\n/);
  }

  /** The first line of a file that holds `text`, or else line 1. */
  lineWith(file: string, text: string): number {
    return Math.max(1, this.linesOf(file).findIndex((line) => line.includes(text)) + 1);
  }

  lineOfImport(file: string, specifier: string): number {
    const { imports = [] } = this.sources.facts.get(file) ?? {};
    const found = imports.find((each) => [specifier, `node:${specifier}`].includes(each.specifier));
    return found?.line ?? this.lineWith(file, specifier);
  }
}

/** The name of the package in a specifier such as `@scope/name/path`. */
export function packageNameOf(specifier: string): string | undefined {
  return /^(?:@[^/]+\/)?[^./#][^/]*/.exec(specifier)?.[0];
}

/** dependency-cruiser is a peer, and slow to load, so only what needs it imports it. */
function assertCruiser(): void {
  try {
    import.meta.resolve('dependency-cruiser');
  } catch (cause) {
    throw new UserError(
      'This command needs dependency-cruiser.\nRun `pnpm add -Dw dependency-cruiser typescript`.',
      { cause },
    );
  }
}

async function load(file: string): Promise<IConfiguration | undefined> {
  try {
    const exported: { default?: IConfiguration } = await import(pathToFileURL(file).href);
    return exported.default;
  } catch (cause) {
    if (cause instanceof UserError) throw cause;
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new UserError(`Cannot load ${file}: ${reason}`, { cause });
  }
}
