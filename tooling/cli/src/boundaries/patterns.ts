import type { WorkspacePackage } from '../workspace/read-workspace.ts';

// dependency-cruiser matches regular expressions against paths relative to the workspace root.

const libraries = '(?!node_modules/)';
const escape = (text: string): string => text.replaceAll(/[$()*+.?[\\\]^{|}]/g, '\\$&');
const parentOf = ({ folder }: WorkspacePackage): string => folder.replace(/[^/]+$/, '');

/** Matches any one of `texts`, literally, and nothing when there are none. */
export function oneOf(texts: readonly string[]): string {
  if (texts.length === 0) return '(?!)';
  return `(?:${texts.map(escape).join('|')})`;
}

/** Matches the files of these libraries, and the bare names where they are not installed. */
export function libraryFiles(names: readonly string[]): string {
  return `(?:^|node_modules/|node_modules/@types/)${oneOf(names)}(?:/|$)`;
}

/** Matches imports of these packages that did not resolve, and so still read as they were written. */
export function namesOf(packages: readonly WorkspacePackage[]): string {
  return `^${oneOf(packages.map(({ name }) => name))}(?:/|$)`;
}

/** Patterns for the files of one workspace. */
export class Patterns {
  readonly #all: readonly WorkspacePackage[];
  readonly #nested = new Map<string, string[]>();

  constructor(all: readonly WorkspacePackage[]) {
    this.#all = all;
    for (const { folder } of all) {
      const inside = all.filter((other) => other.folder.startsWith(`${folder}/`));
      this.#nested.set(
        folder,
        inside.map((other) => other.folder.slice(folder.length + 1)),
      );
    }
  }

  /** The files of these packages, without their libraries or any package nested inside them. */
  filesOf(packages: readonly WorkspacePackage[]): string {
    // dependency-cruiser vets every pattern, slowly, so siblings share what they can.
    const siblings = Map.groupBy(packages, (each) => `${parentOf(each)}\0${this.#skipped(each)}`);
    const folders = [...siblings.values()].map((group) => {
      const parent = parentOf(group[0]!);
      const names = group.map(({ folder }) => folder.slice(parent.length));
      return `${escape(parent)}${oneOf(names)}/${this.#skipped(group[0]!)}`;
    });
    return `^(?:${folders.join('|') || oneOf([])})`;
  }

  /**
   * For rules that tell a package's own files from all others: `from` matches importers, and `own`
   * the importer's package. Most packages share one pair, through the placeholder `$1`.
   */
  eachOf(packages: readonly WorkspacePackage[]): { from: string; own: string }[] {
    // What `$1` stands for is not escaped.
    const shares = (each: WorkspacePackage): boolean =>
      /^[\w/@-]+$/.test(each.folder) && this.#skipped(each) === libraries;
    const sharing = packages.filter(shares).map(({ folder }) => folder);
    const alone = packages.filter((each) => !shares(each)).map((each) => this.filesOf([each]));
    return [
      ...(sharing.length > 0
        ? [{ from: `^(${sharing.join('|')})/${libraries}`, own: `^$1/${libraries}` }]
        : []),
      ...alone.map((files) => ({ from: files, own: files })),
    ];
  }

  #skipped({ folder }: WorkspacePackage): string {
    const nested = this.#nested.get(folder) ?? [];
    return nested.length > 0 ? `(?!${oneOf(['node_modules', ...nested])}/)` : libraries;
  }

  /** The main entries of these packages. */
  entriesOf(packages: readonly WorkspacePackage[]): string {
    return `${this.filesOf(packages)}src/index\\.[^./]+$`;
  }

  /** Files that never ship: tests, their helpers, and the config files at a package's root. */
  get unshipped(): string[] {
    const root = this.filesOf(this.#all);
    const testFolder = '(?:test|tests|__tests__|e2e)/';
    return [
      '\\.(?:test|test-[a-z]+|spec|bench|fixture)\\.[^./]+$',
      `${root}${testFolder}`,
      `${root}.*/${testFolder}`,
      `${this.#roots}[^/]+\\.config\\.[^./]+$`,
    ];
  }

  get #roots(): string {
    return this.filesOf(this.#all.filter(({ host }) => !host));
  }

  /** What builds and tools write into a package. */
  get generated(): string {
    return `${this.#roots}(?:dist|coverage|\\.turbo|\\.data)(?:/|$)`;
  }
}
