import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, posix, resolve } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { foldersAround, fromRoot, prefixOf } from './paths.ts';

/** What only git can tell. Outside a repository, or without git, there is nothing to tell. */
export interface Repository {
  /** The way from the top of the repository to the workspace's root. */
  readonly way: string;
  /** The patterns of `.git/info/exclude` and of the user's own ignore file. */
  readonly excludes: string;
  /** The files that git tracks although a pattern matches them. */
  readonly tracked: readonly string[];
}

const noRepository: Repository = { way: '.', excludes: '', tracked: [] };

export function readRepository(root: string): Repository {
  let top = root;
  while (!existsSync(join(top, '.git'))) {
    if (top === dirname(top)) return noRepository;
    top = dirname(top);
  }
  const git = (...args: string[]): string => {
    const { status, stdout } = spawnSync('git', args, {
      cwd: root,
      encoding: 'utf8',
      maxBuffer: Infinity,
    });
    return status === 0 ? stdout.replace(/\n$/, '') : '';
  };
  const personal =
    git('config', '--path', 'core.excludesFile') ||
    join(process.env.XDG_CONFIG_HOME || join(homedir(), '.config'), 'git/ignore');
  const local = git('rev-parse', '--git-path', 'info/exclude') || join(top, '.git/info/exclude');
  const repository = {
    way: fromRoot(top, root),
    excludes: [personal, local].map((path) => textOf(resolve(root, path))).join('\n'),
    tracked: git('ls-files', '-z', '--cached', '--ignored', '--exclude-standard')
      .split('\0')
      .filter(Boolean),
  };
  // A project that lies in an ignored folder is no part of the repository around it.
  return new GitIgnore(top, { ...repository, way: '.', tracked: [] }).ignores(`${repository.way}/`)
    ? noRepository
    : repository;
}

/** Tells what git ignores. It also answers for a file that is not there yet, which git's lists do not. */
export class GitIgnore {
  readonly #top: string;
  readonly #prefix: string;
  readonly #excludes: string;
  readonly #tracked: ReadonlySet<string>;
  /** For each folder, the patterns of its .gitignore and of those above it, from the top. */
  readonly #patterns = new Map<string, Ignore>();

  constructor(root: string, { way, excludes, tracked }: Repository) {
    this.#top = resolve(root, posix.relative(`/${way}`, '/'));
    this.#prefix = prefixOf(way);
    this.#excludes = excludes;
    this.#tracked = new Set(
      tracked.flatMap((file) => [file, ...foldersAround(file).map(prefixOf)]),
    );
  }

  /** A folder's path ends in a slash. */
  ignores(path: string): boolean {
    const fromTop = this.#prefix + path;
    if (this.#tracked.has(path) || !ignore.isPathValid(fromTop)) return false;
    return this.#patternsFor(posix.dirname(fromTop)).ignores(fromTop);
  }

  #patternsFor(folder: string): Ignore {
    let patterns = this.#patterns.get(folder);
    if (patterns) return patterns;
    const create = (): Ignore => ignore({ ignorecase: false });
    const above =
      folder === '.' ? create().add(this.#excludes) : this.#patternsFor(posix.dirname(folder));
    const own = textOf(join(this.#top, folder, '.gitignore')).split(/\r?\n/);
    const moved = own.flatMap((line) => (/^(?:#|\s*$)/.test(line) ? [] : fromTop(line, folder)));
    patterns = moved.length > 0 ? create().add(above).add(moved) : above;
    this.#patterns.set(folder, patterns);
    return patterns;
  }
}

/** A line of a folder's .gitignore, as the .gitignore at the top would have to write it. */
function fromTop(line: string, folder: string): string {
  if (folder === '.') return line;
  const [, negation, pattern = ''] = /^(!?)(.*)/s.exec(line)!;
  const isAnchored = pattern.trimEnd().slice(0, -1).includes('/');
  const literal = folder.replaceAll(/[*?[\\]/g, '\\$&');
  return `${negation}/${literal}/${isAnchored ? pattern.replace(/^\//, '') : `**/${pattern}`}`;
}

function textOf(path: string): string {
  return existsSync(path) ? readFileSync(path, 'utf8').replace(/^\uFEFF/, '') : '';
}
