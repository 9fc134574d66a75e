import { posix } from 'node:path';
import type { Question } from '../inspect/protocol.ts';
import type { Workspace } from './workspace.ts';

const endings = ['.ts', '.tsx', '.js', '.jsx', '/index.ts', '/index.tsx'];

/** The source file that a relative specifier names. */
export function resolveRelative(
  { sources }: Workspace,
  from: string,
  specifier: string,
): string | undefined {
  if (!specifier.startsWith('.')) return undefined;
  const path = posix.join(posix.dirname(from), specifier);
  const stem = path.replace(/\.jsx?$/, '');
  return [path, ...endings.map((ending) => stem + ending)].find((file) => sources.facts.has(file));
}

/**
 * A module's code is what its manifest imports, lazily or not, within its package and short of
 * another manifest. This lists the `useService` calls in that code, for each file with a manifest.
 */
export function gatherLookups(workspace: Workspace): Question['lookups'] {
  const { facts } = workspace.sources;
  const hasManifest = (file: string): boolean => facts.get(file)!.manifests.length > 0;

  const lookupsFrom = (manifest: string) => {
    const owner = workspace.ownerOf(manifest);
    const files = new Set([manifest]);
    for (const file of files) {
      for (const { specifier, isType } of facts.get(file)!.imports) {
        const next = isType ? undefined : resolveRelative(workspace, file, specifier);
        if (next && workspace.ownerOf(next) === owner && !hasManifest(next)) files.add(next);
      }
    }
    return [...files].flatMap((file) => facts.get(file)!.lookups);
  };
  return Object.fromEntries(
    [...facts.keys()].filter(hasManifest).map((file) => [file, lookupsFrom(file)]),
  );
}
