import type { Briefing } from '../inspect/protocol.ts';
import type { Workspace } from './workspace.ts';

/**
 * A module's code is what its manifest imports, lazily or not, within its package and short of
 * another manifest. This lists the `useService` calls in that code, for each file with a manifest.
 */
export function gatherLookups(workspace: Workspace): Briefing['lookups'] {
  const facts = workspace.sources;
  const hasManifest = (file: string): boolean => facts.get(file)!.manifests.length > 0;

  const lookupsFrom = (manifest: string) => {
    const owner = workspace.ownerOf(manifest);
    const files = new Set([manifest]);
    for (const file of files) {
      for (const { target, kind } of workspace.graph.get(file)!) {
        const isCode = (kind === 'value' || kind === 'candidate') && facts.has(target);
        if (isCode && workspace.ownerOf(target) === owner && !hasManifest(target))
          files.add(target);
      }
    }
    return [...files].flatMap((file) => facts.get(file)!.lookups);
  };
  return Object.fromEntries(
    [...facts.keys()].filter(hasManifest).map((file) => [file, lookupsFrom(file)]),
  );
}
