import { createHash, randomUUID } from 'node:crypto';
import { mkdir, readdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { StorageAdapter } from '../storage/storage-adapter.ts';

function unlessMissing(error: NodeJS.ErrnoException): undefined {
  if (error.code !== 'ENOENT') throw error;
}

/**
 * Keeps each text in a file that only its owner can read, so it serves as secure storage too. A
 * write is atomic: a crash leaves the old text or the new.
 */
export function createFileAdapter(folder: string): StorageAdapter {
  // A hash suits every file system, whatever the key's length or case. The key is the first line.
  const pathOf = (key: string): string =>
    join(folder, `${createHash('sha256').update(key).digest('hex')}.stored`);
  const read = (path: string): Promise<string | undefined> =>
    readFile(path, 'utf8').catch(unlessMissing);

  return {
    async get(key) {
      const content = await read(pathOf(key));
      return content?.slice(content.indexOf('\n') + 1);
    },
    async set(key, text) {
      await mkdir(folder, { recursive: true, mode: 0o700 });
      const draft = join(folder, `${randomUUID()}.draft`);
      try {
        await writeFile(draft, `${encodeURIComponent(key)}\n${text}`, { mode: 0o600, flush: true });
        await rename(draft, pathOf(key));
      } finally {
        await rm(draft, { force: true });
      }
    },
    remove: (key) => rm(pathOf(key), { force: true }),
    async keys() {
      const keys: string[] = [];
      for (const name of (await readdir(folder).catch(unlessMissing)) ?? []) {
        const content = name.endsWith('.stored') ? await read(join(folder, name)) : undefined;
        try {
          if (content) keys.push(decodeURIComponent(content.split('\n', 1)[0]!));
        } catch {
          // One damaged file must not keep every other value from being listed and removed.
        }
      }
      return keys;
    },
  };
}
