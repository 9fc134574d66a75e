import { hash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import type { LayoutData } from '../workspace/layout.ts';
import { isSourceFile } from '../workspace/paths.ts';
import type { FactsCache, KnownFacts } from './facts-cache.ts';
import { emptyFacts, type Facts } from './facts.ts';
import { readFacts } from './read-facts.ts';

/** Parsing this many characters again costs less than writing the cache of a large workspace. */
const cheapToParse = 20_000;

const neverInApp = /\.(?:test|test-d|spec|stories)\.[^./]+$|\.d\.[cm]?ts$/;

interface ReadOptions {
  readonly cache?: FactsCache | undefined;
  /** Also reads each file's names, which only the check of an app's wiring needs. */
  readonly withCode?: boolean;
}

export const hasApps = ({ packages }: LayoutData): boolean => packages.some(({ entry }) => entry);

/** Reads the source files among `files`, and parses those whose content the cache has not seen. */
export function readSources(
  root: string,
  files: readonly string[],
  { cache, withCode = false }: ReadOptions = {},
): Map<string, Facts> {
  const before = cache?.read() ?? {};
  const now: KnownFacts = {};
  const sources = new Map<string, Facts>();
  let parsed = 0;

  for (const file of files.filter(isSourceFile)) {
    let text: string;
    try {
      text = readFileSync(`${root}/${file}`, 'utf8');
    } catch (error) {
      sources.set(file, { ...emptyFacts(), unreadable: { line: 1, reason: String(error) } });
      continue;
    }
    const needsCode = withCode && !neverInApp.test(file);
    const digest = hash('sha1', text, 'base64') + (needsCode ? '+' : '');
    const known = before[file]?.digest === digest ? before[file] : undefined;
    if (!known) parsed += text.length;
    now[file] = known ?? { digest, facts: readFacts(file, text.replace(/^\uFEFF/, ''), needsCode) };
    sources.set(file, now[file].facts);
  }
  if (parsed > cheapToParse) cache?.write(now);
  return sources;
}
