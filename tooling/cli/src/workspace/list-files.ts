import {
  existsSync,
  readdirSync,
  readFileSync,
  realpathSync,
  statSync,
  type Dirent,
} from 'node:fs';
import { join, posix } from 'node:path';
import picomatch from 'picomatch';
import { UserError } from '../user-error.ts';
import { outputFolders } from './file-names.ts';
import { GitIgnore, readRepository, type Repository } from './git-ignore.ts';
import { readMemberGlobs } from './member-globs.ts';
import { isInside, prefixOf, tidy } from './paths.ts';

/** What is in a workspace, libraries aside. Every list is sorted. */
export interface Listing {
  /** The files that people wrote, of every kind. */
  readonly files: readonly string[];
  /** The folders that were searched for them. */
  readonly folders: readonly string[];
  /** The folders of the workspace's packages, its root aside. */
  readonly members: readonly string[];
  /** The files and folders that were passed over. */
  readonly skipped: readonly string[];
  /** The skipped folders that are projects of their own. */
  readonly projects: readonly string[];
  /** The symbolic links among the files and folders. */
  readonly links: readonly string[];
  readonly repository: Repository;
}

const installed = /^(?:node_modules|\.git|\.yarn|\.pnp\..*|\.pnpm-store|\.turbo|\.data)$/;
const inTests = /(?:^|\/)(?:tests?|e2e|specs?|cypress|__\w+__)(?:\/|$)/;

/** Lists what git does not ignore, less built output, fixtures and the `ignored` globs. */
export function listFiles(root: string, ignored: readonly string[] = []): Listing {
  const memberGlobs = readMemberGlobs(root);
  const repository = readRepository(root);
  const git = new GitIgnore(root, repository);
  const isLeftOut = picomatch(ignored.map(tidy), { dot: true });
  const found: Record<Exclude<keyof Listing, 'repository'>, string[]> = {
    files: [],
    folders: [],
    members: [],
    skipped: [],
    projects: [],
    links: [],
  };

  const isMember = (folder: string): boolean =>
    !!memberGlobs?.matches(folder) && existsSync(join(root, folder, memberGlobs.manifest));

  /** `home` is the package around the folder. `chain` holds the links followed to get here. */
  function visit(folder: string, home: string, chain: readonly string[]): void {
    const entries = readFolder(root, folder);
    const hasManifest = entries.some(({ name }) => name === 'package.json');
    if (folder !== '.' && isMember(folder)) found.members.push((home = folder));
    else if (folder !== '.' && hasManifest && isProject(root, folder, home))
      found.projects.push(folder);
    found.folders.push(folder);

    for (const entry of entries) {
      if (installed.test(entry.name)) continue;
      const path = prefixOf(folder) + entry.name;
      const target = entry.isSymbolicLink() ? targetOf(join(root, path)) : undefined;
      if (target) found.links.push(path);
      const kind = target ? statSync(target) : entry;
      if (kind.isFile()) {
        const isSkipped = isServedAsItIs(path, home) || git.ignores(path) || isLeftOut(path);
        found[isSkipped ? 'skipped' : 'files'].push(path);
      }
      if (!kind.isDirectory()) continue;

      const isOutput = folder === home && outputFolders.includes(entry.name);
      const isLoop =
        target && [...chain, join(root, folder)].some((each) => isInside(each, target));
      const isSkipped =
        ((isOutput || holdsFixtures(path, home)) && !isMember(path)) ||
        isLoop ||
        git.ignores(`${path}/`) ||
        isLeftOut(path);
      if (isSkipped) found.skipped.push(path);
      else visit(path, home, target ? [...chain, target] : chain);
    }
  }
  visit('.', '.', []);

  // A folder that holds packages of this workspace is a part of it, whatever else it is.
  const projects = found.projects.filter(
    (folder) => !found.members.some((member) => isInside(member, folder)),
  );
  const kept = (paths: string[]): string[] =>
    paths.filter((path) => !projects.some((folder) => isInside(path, folder))).toSorted();
  return {
    files: kept(found.files),
    folders: kept(found.folders),
    members: found.members.toSorted((a, b) => (`${a}/` < `${b}/` ? -1 : 1)),
    skipped: [...kept(found.skipped), ...projects].toSorted(),
    projects: projects.toSorted(),
    links: found.links.toSorted(),
    repository,
  };
}

/** Minified code, and the scripts in an app's `public` folder, are other people's builds. */
function isServedAsItIs(file: string, home: string): boolean {
  return (
    file.endsWith('.min.js') || (file.endsWith('.js') && isInside(file, `${prefixOf(home)}public`))
  );
}

/** A plain `fixtures` deep in the source may be a feature: a football app has one. */
function holdsFixtures(folder: string, home: string): boolean {
  const name = posix.basename(folder);
  if (/^__(?:\w*fixtures?|snapshots)__$|^test-?fixtures$/.test(name)) return true;
  const parent = posix.dirname(folder);
  return (
    /^fixtures?$/.test(name) &&
    (parent === home || inTests.test(parent.slice(prefixOf(home).length)))
  );
}

/** Whether a package.json that the workspace does not list starts a project, as a template's does. */
function isProject(root: string, folder: string, home: string): boolean {
  if (isInside(folder, `${prefixOf(home)}src`)) return false;
  return /"(?:dependencies|devDependencies)"/.test(
    readFileSync(join(root, folder, 'package.json'), 'utf8'),
  );
}

function readFolder(root: string, folder: string): Dirent[] {
  try {
    return readdirSync(join(root, folder), { withFileTypes: true });
  } catch (cause) {
    throw new UserError(`Cannot read ${folder}, so it cannot be checked: ${String(cause)}`, {
      cause,
    });
  }
}

function targetOf(link: string): string | undefined {
  return existsSync(link) ? realpathSync(link) : undefined;
}
