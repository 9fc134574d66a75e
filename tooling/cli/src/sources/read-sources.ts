import { hash } from 'node:crypto';
import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { Patterns } from '../boundaries/patterns.ts';
import { UserError } from '../user-error.ts';
import type { WorkspacePackage } from '../workspace/read-workspace.ts';
import type { Cache } from './cache.ts';
import type { Facts } from './facts.ts';
import { readFacts } from './read-facts.ts';

export interface Sources {
  /** Every file of the workspace, libraries aside, relative to its root. */
  readonly files: readonly string[];
  /** Each symbolic link among them, and where it leads. */
  readonly links: readonly string[];
  /** For each source file that no build wrote. */
  readonly facts: ReadonlyMap<string, Facts>;
}

type Known = Record<string, { readonly digest: string; readonly facts: Facts }>;

const sourceFile = /\.(?:[cm]?[jt]s|[jt]sx|vue|svelte|astro)$/;

/** Parsing this many bytes again costs less than writing the cache of a large workspace. */
const cheapToParse = 20_000;

/** Reads every source file, and parses those whose content the cache has not seen. */
export function readSources(
  root: string,
  packages: readonly WorkspacePackage[],
  cache: Cache,
): Sources {
  const { files, links } = listFiles(root);
  const generated = new RegExp(new Patterns(packages).generated);
  const before = (cache.read('facts') ?? {}) as Known;
  const now: Known = {};
  let parsed = 0;

  for (const file of files) {
    if (!sourceFile.test(file) || generated.test(file)) continue;
    const bytes = attempt(file, () => readFileSync(`${root}/${file}`));
    const digest = hash('sha1', bytes);
    const known = before[file];
    now[file] = known?.digest === digest ? known : { digest, facts: readFacts(file, bytes) };
    if (now[file] !== known) parsed += bytes.length;
  }
  if (parsed > cheapToParse) cache.write('facts', now);
  return {
    files,
    links,
    facts: new Map(Object.entries(now).map(([file, { facts }]) => [file, facts])),
  };
}

function listFiles(root: string): Pick<Sources, 'files' | 'links'> {
  const files: string[] = [];
  const links: string[] = [];
  const visit = (folder: string): void => {
    for (const entry of attempt(folder, () =>
      readdirSync(join(root, folder), { withFileTypes: true }),
    )) {
      const path = folder + entry.name;
      if (/^\.|(?:^|\/)(?:node_modules|\.git|\.turbo|\.data)$/.test(path)) continue;
      const isLink = entry.isSymbolicLink();
      const kind = isLink
        ? attempt(path, () => statSync(join(root, path), { throwIfNoEntry: false }))
        : entry;
      if (kind && isLink) links.push(`${path} → ${realpathSync(join(root, path))}`);
      if (kind?.isDirectory()) visit(`${path}/`);
      else if (kind?.isFile()) files.push(path);
    }
  };
  visit('');
  return { files: files.toSorted(), links };
}

function attempt<T>(path: string, read: () => T): T {
  try {
    return read();
  } catch (cause) {
    throw new UserError(`Cannot read ${path}, so it cannot be checked: ${String(cause)}`, {
      cause,
    });
  }
}
