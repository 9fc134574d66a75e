import { existsSync } from 'node:fs';
import { join } from 'node:path';
import picomatch from 'picomatch';
import * as v from 'valibot';
import { tidy } from './paths.ts';
import { readDataFile } from './read-data-file.ts';

const Globs = v.array(v.string());
const PnpmFile = v.nullish(v.object({ packages: v.nullish(Globs) }));
const PackageFile = v.object({
  workspaces: v.nullish(
    v.lazy((value) => (Array.isArray(value) ? Globs : v.object({ packages: v.optional(Globs) }))),
  ),
});

/** Where a workspace says that its packages are. */
export interface MemberGlobs {
  /** The file and the field that list them, for messages. */
  readonly place: string;
  /** Whether they name no folder besides the root. */
  readonly isEmpty: boolean;
  /** The file that makes a package of a folder that they match. */
  readonly manifest: 'package.json' | 'project.json';
  readonly matches: (folder: string) => boolean;
}

/** From pnpm-workspace.yaml, or the `workspaces` of npm, yarn and bun, or else Nx's projects. A lone app has none. */
export function readMemberGlobs(root: string): MemberGlobs | undefined {
  const [pnpm, manifest] = [join(root, 'pnpm-workspace.yaml'), join(root, 'package.json')];
  const isPnpm = existsSync(pnpm);
  const packages = isPnpm ? readDataFile(pnpm, PnpmFile)?.packages : undefined;
  if (packages) return toMemberGlobs('the `packages` of pnpm-workspace.yaml', packages);

  const { workspaces } = existsSync(manifest) ? readDataFile(manifest, PackageFile) : {};
  const globs = Array.isArray(workspaces) ? workspaces : workspaces?.packages;
  if (globs) return toMemberGlobs('the `workspaces` of package.json', globs);
  if (existsSync(join(root, 'nx.json')))
    return { place: 'nx.json', isEmpty: true, manifest: 'project.json', matches: () => true };
  return isPnpm ? toMemberGlobs('the `packages` of pnpm-workspace.yaml', []) : undefined;
}

function toMemberGlobs(place: string, globs: readonly string[]): MemberGlobs {
  const included = globs
    .filter((glob) => !glob.startsWith('!'))
    .map((glob) => tidy(glob.replaceAll('\\', '/')))
    .filter((glob) => glob !== '.');
  const excluded = globs.filter((glob) => glob.startsWith('!')).map((glob) => tidy(glob.slice(1)));
  const manifests = (folders: string[]): string[] => folders.map((each) => `${each}/package.json`);
  const isMatch = picomatch(manifests(included), { ignore: manifests(excluded) });
  return {
    place,
    isEmpty: included.length === 0,
    manifest: 'package.json',
    matches: (folder) => isMatch(`${folder}/package.json`),
  };
}
