import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import picomatch from 'picomatch';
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
  /** Those among them that whoever depends on it has to supply. */
  readonly peers: readonly string[];
  readonly hasExports: boolean;
  /** Whether it uses the `@mortise/source` condition. */
  readonly namesSource: boolean;
  readonly hasBin: boolean;
  /** An app's composition file, relative to the workspace root. */
  readonly entry?: string | undefined;
  /** Set for a folder module: the name of the app that holds it. */
  readonly host?: string | undefined;
}

export type ByRole = Readonly<Partial<Record<Role, readonly string[]>>>;

const WorkspaceFile = z.object({ packages: z.array(z.string()) });
const Ranges = z.record(z.string(), z.string()).optional();
const PackageFile = z.object({
  name: z.string().optional(),
  mortise: z.object({ role: z.unknown().optional(), entry: z.string().optional() }).optional(),
  bin: z.unknown().optional(),
  imports: z.unknown().optional(),
  exports: z.unknown().optional(),
  dependencies: Ranges,
  devDependencies: Ranges,
  peerDependencies: Ranges,
  optionalDependencies: Ranges,
});

/** The packages of a pnpm workspace, its root aside. Throws, naming each, when any has no role. */
export function readWorkspace(root: string, roleGlobs: ByRole = {}): WorkspacePackage[] {
  const packages: WorkspacePackage[] = [];
  const faults: string[] = [];
  const matchers = Object.entries(roleGlobs).map(([role, globs]) => ({
    role,
    matches: picomatch(globs.map((glob) => posix.join(glob, '.').replace(/\/$/, ''))),
  }));

  for (const path of findPackageFiles(root)) {
    const file = readDataFile(join(root, path), PackageFile);
    const folder = posix.dirname(path);
    const declared = file.mortise?.role ?? matchers.find(({ matches }) => matches(folder))?.role;
    const role = roles.find((known) => known === declared);
    if (!role) {
      faults.push(
        declared === undefined
          ? `${path} declares no role.`
          : `${path} declares the unknown role ${JSON.stringify(declared)}.`,
      );
      continue;
    }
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
      peers: Object.keys(file.peerDependencies ?? {}),
      namesSource: JSON.stringify([file.exports, file.imports]).includes('"@mortise/source"'),
      hasBin: file.bin != null,
      hasExports: file.exports != null,
      entry: file.mortise?.entry && posix.join(folder, file.mortise.entry),
    });
  }

  if (faults.length === 0) return packages;
  throw new UserError(
    `${faults.join('\n')}\nA package's role decides what it may import. ` +
      `Set "mortise": { "role": … } to one of: ${roles.join(', ')}. ` +
      'Or give roles by glob, in the `roles` option of `defineBoundaries`.',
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
