import { existsSync } from 'node:fs';
import { cp, mkdtemp } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { run } from './run.ts';

export const checkout = resolve(import.meta.dirname, '../../..');

/** Where `pack:kit` writes. Tests named `*.packed.test.ts` find it fresh. */
export const packs = join(checkout, '.packs');

/** A new folder outside the checkout. */
export function scratchFolder(): Promise<string> {
  return mkdtemp(join(tmpdir(), 'mortise-'));
}

/** Makes `folder` a repository with the checkout's files, edits included, in one commit. */
export async function copyCheckout(folder: string): Promise<void> {
  const listed = await run(
    checkout,
    'git',
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
  );
  for (const file of listed.split('\0')) {
    if (file && existsSync(join(checkout, file)))
      await cp(join(checkout, file), join(folder, file));
  }
  const identity = [
    '-c',
    'user.name=Sample',
    '-c',
    'user.email=sample@example.com',
    '-c',
    'commit.gpgsign=false',
  ];
  await run(folder, 'git', 'init', '--initial-branch=main');
  await run(folder, 'git', 'add', '.');
  await run(folder, 'git', ...identity, 'commit', '--message=Copy');
}
