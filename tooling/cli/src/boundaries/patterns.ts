import type { WorkspacePackage } from '../workspace/read-workspace.ts';

// dependency-cruiser matches regular expressions against paths relative to the workspace root.

/** Matches any one of `texts`, literally, and nothing when there are none. */
export function oneOf(texts: readonly string[]): string {
  if (texts.length === 0) return '(?!)';
  return `(?:${texts.map((text) => text.replaceAll(/[$()*+.?[\\\]^{|}]/g, '\\$&')).join('|')})`;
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

  constructor(all: readonly WorkspacePackage[]) {
    this.#all = all;
  }

  /** The files of these packages, without their libraries or any package nested inside them. */
  filesOf(packages: readonly WorkspacePackage[]): string {
    const folders = packages.map(({ folder }) => {
      const nested = this.#all
        .filter((other) => other.folder.startsWith(`${folder}/`))
        .map((other) => other.folder.slice(folder.length + 1));
      return `${oneOf([folder])}/(?!${oneOf(['node_modules', ...nested])}/)`;
    });
    return `^(?:${folders.join('|') || oneOf([])})`;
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
      `${root}[^/]+\\.config\\.[^./]+$`,
    ];
  }

  /** What builds and tools write into a package. */
  get generated(): string {
    return `${this.filesOf(this.#all)}(?:dist|coverage|\\.turbo|\\.data)(?:/|$)`;
  }
}
