import { hash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { followPrecedent } from './follow-precedent.ts';
import { areUnchanged, librariesOf, type Library } from './libraries.ts';
import { recruise } from './recruise.ts';
import { loadCruiser, type Cruise } from './run-cruiser.ts';
import type { Workspace } from './workspace.ts';

/** dependency-cruiser's last verdict, with all that decided it. */
interface Saved {
  readonly cruise: Cruise;
  /** A hash of the rules, every file's name and every package.json. */
  readonly layout: string;
  /** Of each source file's imports, in the order of the files. */
  readonly signatures: readonly string[];
  readonly libraries: readonly Library[];
}

/**
 * Runs dependency-cruiser on what has changed since it last ran, which may be nothing. It keeps this
 * thread busy, so it first waits for `ready`.
 */
export async function cruise(workspace: Workspace, ready: Promise<unknown>): Promise<Cruise> {
  const { root, cache, sources, configuration, hasPresetOptions } = workspace;
  const layout = layoutOf(workspace);
  const saved = hasPresetOptions ? (cache.read('cruise') as Saved | undefined) : undefined;
  const isReusable =
    saved?.layout === layout &&
    areUnchanged(root, saved.libraries) &&
    saved.cruise.unread.every((file) => existsSync(join(root, file)));
  const edited = new Map(
    [...sources.facts].filter(([, { signature }], index) => signature !== saved?.signatures[index]),
  );
  if (isReusable) {
    const known =
      edited.size === 0 ? saved.cruise : followPrecedent(configuration, saved.cruise, edited);
    if (known) return known;
  }

  const libraries = librariesOf(workspace);
  const [cruiser] = await Promise.all([loadCruiser(root), ready]);
  const part = isReusable
    ? await recruise(cruiser, configuration, saved.cruise, [...edited.keys()])
    : undefined;
  const result = part ?? (await cruiser(['.'], configuration));

  // The inputs cannot foresee what would mend an unresolved import, nor follow a file that they lack.
  const isSettled =
    !result.hasUnresolved && Object.keys(result.imports).every((file) => sources.facts.has(file));
  if (!hasPresetOptions || !isSettled) return result;

  // An edit during the run would file this verdict under the inputs as they were.
  const [signatures, now] = [signaturesOf(workspace), workspace.reread()];
  const next: Saved = { cruise: result, layout, signatures, libraries: librariesOf(now, result) };
  const isCurrent =
    layout === layoutOf(now) &&
    isDeepStrictEqual(signatures, signaturesOf(now)) &&
    areUnchanged(root, libraries);
  if (isCurrent) cache.write('cruise', next);
  return result;
}

function layoutOf({ root, configuration, sources: { files, links } }: Workspace): string {
  const manifests = files
    .filter((file) => file.endsWith('package.json'))
    .map((file) => readFileSync(join(root, file), 'utf8'));
  const rules = JSON.stringify(configuration, (_, value: unknown) =>
    value instanceof RegExp ? String(value) : value,
  );
  return hash('sha1', JSON.stringify([rules, files, links, manifests]));
}

function signaturesOf({ sources }: Workspace): string[] {
  return [...sources.facts.values()].map(({ signature }) => signature);
}
