import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { globSync } from 'tinyglobby';
import { z } from 'zod';
import { UserError } from '../user-error.ts';
import { readDataFile } from './read-data-file.ts';

export const roles = [
  'core',
  'platform',
  'design-system',
  'contract',
  'data',
  'feature',
  'app',
  'tooling',
] as const;
export type Role = (typeof roles)[number];

export interface WorkspacePackage {
  readonly name: string;
  /** Relative to the workspace root, with forward slashes. */
  readonly folder: string;
  readonly role: Role;
  /** The names of its dependencies of every kind, inside the workspace or not. */
  readonly dependencies: readonly string[];
  readonly hasExports: boolean;
}

const WorkspaceFile = z.object({ packages: z.array(z.string()) });
const Ranges = z.record(z.string(), z.string()).optional();
const PackageFile = z.object({
  name: z.string().optional(),
  mortise: z.object({ role: z.unknown().optional() }).optional(),
  exports: z.unknown().optional(),
  dependencies: Ranges,
  devDependencies: Ranges,
  peerDependencies: Ranges,
  optionalDependencies: Ranges,
});

/** The packages of a pnpm workspace, its root aside. Throws, naming each, when any has no role. */
export function readWorkspace(root: string): WorkspacePackage[] {
  const packages: WorkspacePackage[] = [];
  const faults: string[] = [];

  for (const path of findPackageFiles(root)) {
    const file = readDataFile(join(root, path), PackageFile);
    const declared = file.mortise?.role;
    const role = roles.find((known) => known === declared);
    if (!role) {
      faults.push(
        declared === undefined
          ? `${path} declares no role.`
          : `${path} declares the unknown role ${JSON.stringify(declared)}.`,
      );
      continue;
    }
    const folder = posix.dirname(path);
    packages.push({
      name: file.name ?? folder,
      folder,
      role,
      dependencies: Object.keys({
        ...file.dependencies,
        ...file.devDependencies,
        ...file.peerDependencies,
        ...file.optionalDependencies,
      }).toSorted(),
      hasExports: file.exports != null,
    });
  }

  if (faults.length === 0) return packages;
  throw new UserError(
    `${faults.join('\n')}\nA package's role decides what it may import. ` +
      `Set "mortise": { "role": … } to one of: ${roles.join(', ')}.`,
  );
}

function findPackageFiles(root: string): string[] {
  const path = join(root, 'pnpm-workspace.yaml');
  if (!existsSync(path)) {
    throw new UserError(
      `There is no ${path}. Run from the root of a pnpm workspace, or pass \`root\`.`,
    );
  }
  const globs = readDataFile(path, WorkspaceFile).packages.map((glob) =>
    posix.join(glob, 'package.json'),
  );
  const found = globSync(globs, { cwd: root, ignore: ['**/node_modules/**', 'package.json'] });
  if (found.length > 0) return found.toSorted();
  throw new UserError(
    `The \`packages\` of ${path} match no package, so nothing would be checked. Mend those globs.`,
  );
}
