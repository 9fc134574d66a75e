import { existsSync } from 'node:fs';
import { join } from 'node:path';
import * as v from 'valibot';
import { lenient, readDataFile } from './read-data-file.ts';

export const lockfiles = {
  pnpm: ['pnpm-lock.yaml'],
  yarn: ['yarn.lock'],
  bun: ['bun.lock', 'bun.lockb'],
  npm: ['package-lock.json', 'npm-shrinkwrap.json'],
} as const;

type Name = keyof typeof lockfiles;
const names = Object.keys(lockfiles) as Name[];

export interface PackageManager {
  readonly name: Name;
  /** From `packageManager`, if that says. */
  readonly major: number | undefined;
  /** Yarn 1, whose commands differ from those of later versions. */
  readonly isClassicYarn: boolean;
  /** How a package.json names another package of the workspace. */
  readonly workspaceRange: string;
}

const PackageFile = v.object({ packageManager: lenient(v.string()) });

/** The one that `packageManager` names, or else the one whose files are there, or else npm. */
export function findPackageManager(root: string): PackageManager {
  const has = (file: string): boolean => existsSync(join(root, file));
  const manifest = has('package.json')
    ? readDataFile(join(root, 'package.json'), PackageFile)
    : undefined;
  const [named, version] = manifest?.packageManager?.split('@') ?? [];
  const name =
    names.find((each) => each === named) ??
    (has('pnpm-workspace.yaml') ? 'pnpm' : names.find((each) => lockfiles[each].some(has))) ??
    'npm';
  const isClassicYarn = name === 'yarn' && (version?.startsWith('1.') ?? !has('.yarnrc.yml'));
  return {
    name,
    major: name === named && version ? Number.parseInt(version) : undefined,
    isClassicYarn,
    workspaceRange: name === 'npm' || isClassicYarn ? '*' : 'workspace:*',
  };
}
