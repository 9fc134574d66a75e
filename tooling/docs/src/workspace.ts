import { execSync } from 'node:child_process';
import { globSync } from 'node:fs';
import { join, relative, sep } from 'node:path';

/** The root of the checkout. */
export const root = join(import.meta.dirname, '../../..');

/** Every package that pnpm knows, the root included, with its absolute path. */
export const packages: readonly { name: string; path: string; private?: boolean }[] = JSON.parse(
  execSync('pnpm list --recursive --depth=-1 --json', { cwd: root, encoding: 'utf8' }),
);

/** The manual and every package's README, as paths from the root with forward slashes. */
export function findPages(): string[] {
  const readmes = packages.map(({ path }) => join(relative(root, path), 'README.md'));
  return globSync(['docs/*.md', ...readmes], { cwd: root })
    .map((path) => path.replaceAll(sep, '/'))
    .toSorted();
}
