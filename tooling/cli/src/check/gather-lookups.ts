import { realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, posix, relative, sep } from 'node:path';
import { completionsOf } from '../inspect/completions.ts';
import type { Briefing } from '../inspect/protocol.ts';
import type { Workspace } from './workspace.ts';

/** The source file that a relative specifier names, or one from the `imports` of package.json. */
export function resolveLocal(
  { root, sources }: Workspace,
  from: string,
  specifier: string,
): string | undefined {
  if (!/^[.#]/.test(specifier)) return undefined;
  const sourceAt = (path: string): string | undefined => {
    const file = path.startsWith('#')
      ? resolveAlias(root, from, path)
      : posix.join(posix.dirname(from), path);
    return file !== undefined && sources.facts.has(file) ? file : undefined;
  };
  return sourceAt(specifier) ?? completionsOf(specifier).map(sourceAt).find(Boolean);
}

function resolveAlias(root: string, from: string, specifier: string): string | undefined {
  try {
    const path = createRequire(join(root, from)).resolve(specifier);
    return relative(realpathSync(root), path).replaceAll(sep, '/');
  } catch {
    // An import that leads nowhere is a fault of its own.
    return undefined;
  }
}

/**
 * A module's code is what its manifest imports, lazily or not, within its package and short of
 * another manifest. This lists the `useService` calls in that code, for each file with a manifest.
 */
export function gatherLookups(workspace: Workspace): Briefing['lookups'] {
  const { facts } = workspace.sources;
  const hasManifest = (file: string): boolean => facts.get(file)!.manifests.length > 0;

  const lookupsFrom = (manifest: string) => {
    const owner = workspace.ownerOf(manifest);
    const files = new Set([manifest]);
    for (const file of files) {
      for (const { specifier, isType } of facts.get(file)!.imports) {
        const next = isType ? undefined : resolveLocal(workspace, file, specifier);
        if (next && workspace.ownerOf(next) === owner && !hasManifest(next)) files.add(next);
      }
    }
    return [...files].flatMap((file) => facts.get(file)!.lookups);
  };
  return Object.fromEntries(
    [...facts.keys()].filter(hasManifest).map((file) => [file, lookupsFrom(file)]),
  );
}
