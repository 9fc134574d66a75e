import type { Layout } from '../workspace/layout.ts';
import { outputFolders } from '../workspace/file-names.ts';
import { escapeRegExp, foldersAround, prefixOf } from '../workspace/paths.ts';
import type { WorkspacePackage } from '../workspace/read-workspace.ts';

// dependency-cruiser matches regular expressions against paths relative to the workspace root.

const libraries = '(?!node_modules/)';
const testFile = '\\.(?:test|test-[a-z]+|spec|bench|fixture)\\.[^./]+$';
const testFolder = '(?:test|tests|__tests__|e2e)/';
const testHelpers = [
  '\\.(?:stories|story|cy|e2e|e2e-spec|spec-d|mocks?)\\.[^./]+$',
  '\\.(?:test|spec)\\.[^/]+$',
  '(?:^|/)mock-?[sS]erver\\.[^./]+$',
  '(?:^|/)(?:setup[-.]?[tT]ests?|tests?[-.]?[sS]etup|tests?[-.]?(?:[uU]til|[hH]elper)s?)\\.[^./]+$',
  '(?:^|/)(?:__\\w+__|test-utils|test-helpers|mocks|cypress|playwright)/',
];
// An app may well import a config file of its own, such as `auth.config.ts`, but none of these.
const tools =
  '(?:vite|vitest|jest|playwright|cypress|eslint|oxlint|prettier|stylelint|postcss|babel|metro|tsdown|tsup|rollup|rolldown|webpack|rspack|rsbuild|esbuild|drizzle|knip)';

const parentOf = ({ folder }: WorkspacePackage): string => folder.replace(/[^/]+$/, '');

/** Matches any one of `texts`, literally, and nothing when there are none. */
export function oneOf(texts: readonly string[]): string {
  if (texts.length === 0) return '(?!)';
  return texts.length === 1 ? escapeRegExp(texts[0]!) : `(?:${texts.map(escapeRegExp).join('|')})`;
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
  /** The files that are not source, since git ignores them, for one. */
  readonly skipped: string;
  readonly #all: readonly WorkspacePackage[];
  readonly #nested = new Map<string, string[]>();
  /** A package at the root has no folder to tell its files from a name such as `react`. */
  readonly #inRoot: string;

  /** `all` are the packages to tell apart. Any other's files count as those of the one around it. */
  constructor({ data }: Layout, all: readonly WorkspacePackage[]) {
    this.skipped = `^${oneOf(data.skipped)}(?:/|$)`;
    this.#all = all;
    for (const { folder } of all) this.#nested.set(folder, []);
    for (const { folder } of all.filter((each) => each.folder !== '.')) {
      for (const around of foldersAround(folder))
        this.#nested.get(around)?.push(folder.slice(prefixOf(around).length));
    }
    const atTop = (paths: readonly string[]): string[] => paths.filter((it) => !it.includes('/'));
    const folders = atTop([...data.folders, ...data.skipped, ...outputFolders]);
    const files = atTop([...data.files, ...data.skipped]).filter((name) => name.includes('.'));
    this.#inRoot = `(?=${oneOf(folders.filter((name) => name !== '.'))}/|${oneOf(files)}$)`;
  }

  /** The files of these packages, without their libraries or any package nested inside them. */
  filesOf(packages: readonly WorkspacePackage[]): string {
    // dependency-cruiser vets every pattern, slowly, so siblings share what they can.
    const siblings = Map.groupBy(packages, (each) => `${parentOf(each)}\0${this.#skipped(each)}`);
    const folders = [...siblings.values()].map((group) => {
      const [parent, skipped] = [parentOf(group[0]!), this.#skipped(group[0]!)];
      if (group[0]!.folder === '.') return skipped;
      const names = group.map(({ folder }) => folder.slice(parent.length));
      return `${escapeRegExp(parent)}${oneOf(names)}/${skipped}`;
    });
    return folders.length === 1 ? `^${folders[0]}` : `^(?:${folders.join('|') || oneOf([])})`;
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

  /** Tests, and the files that help them. */
  get tests(): string[] {
    return [...this.#testsProper, ...testHelpers];
  }

  /** What sets up or runs a package's tools: config files, hidden files and scripts at its root. */
  get toolFiles(): string[] {
    return [`${this.#roots}(?:\\.|scripts/|[^/]+\\.(?:config|conf|setup|workspace)\\.[^/]+$)`];
  }

  /** Files that never ship, and so may import tooling. */
  get unshipped(): string[] {
    return [...this.tests, ...this.toolFiles];
  }

  /** Those among them that no shipped file has a reason to import. */
  get neverImported(): string[] {
    return [
      ...this.#testsProper,
      `${this.#roots}${tools}\\.config\\.[^/]+$`,
      // Their code is not read, so it could lead anywhere.
      '(?:^|/)(?:__\\w*fixtures?__|test-?fixtures)/.*\\.[cm]?[jt]sx?$',
    ];
  }

  /** What builds and tools write into a package. */
  get generated(): string {
    return `${this.#roots}${oneOf(outputFolders)}(?:/|$)`;
  }

  /** The plain JavaScript that starts a package's build: its commands, and stubs at its root. */
  get launchers(): string {
    return `${this.#roots}(?:bin/|[^/]+\\.(?:[cm]?js|d\\.[cm]?ts)$)`;
  }

  get #testsProper(): string[] {
    const root = this.filesOf(this.#all);
    return [testFile, `${root}${testFolder}`, `${root}.*/${testFolder}`];
  }

  get #roots(): string {
    return this.filesOf(this.#all.filter(({ host }) => !host));
  }

  #skipped({ folder }: WorkspacePackage): string {
    const nested = this.#nested.get(folder) ?? [];
    const others = nested.length > 0 ? `(?!${oneOf(['node_modules', ...nested])}/)` : libraries;
    return folder === '.' ? this.#inRoot + others : others;
  }
}
