import { hash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { isSourceFile } from '../workspace/paths.ts';
import type { FactsCache, KnownFacts } from './facts-cache.ts';
import { emptyFacts, type Facts } from './facts.ts';
import { readFacts } from './read-facts.ts';

/** Parsing this many characters again costs less than writing the cache of a large workspace. */
const cheapToParse = 20_000;

/** Reads the source files among `files`, and parses those whose content the cache has not seen. */
export function readSources(
  root: string,
  files: readonly string[],
  cache?: FactsCache,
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
    const digest = hash('sha1', text, 'base64');
    const known = before[file]?.digest === digest ? before[file] : undefined;
    if (!known) parsed += text.length;
    now[file] = known ?? { digest, facts: readFacts(file, text.replace(/^\uFEFF/, '')) };
    sources.set(file, now[file].facts);
  }
  if (parsed > cheapToParse) cache?.write(now);
  return sources;
}
