import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { DatabaseSync } from 'node:sqlite';
import { SetupError } from '../setup-error.ts';

const sqliteBusy = 5;

/**
 * Creates a folder and keeps other processes out of it, until disposed.
 *
 * Node has no file locks, but its SQLite takes one from the operating system. Unlike a file that
 * holds a process id, that lock ends with its process, however the process ends.
 */
export function lockFolder(folder: string): Disposable {
  let lock: DatabaseSync | undefined;
  try {
    mkdirSync(folder, { recursive: true });
    lock = new DatabaseSync(join(folder, 'lock'));
    lock.exec('PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE');
    return lock;
  } catch (error) {
    lock?.close();
    if (!(error instanceof Error)) throw error;
    throw new SetupError(
      'errcode' in error && error.errcode === sqliteBusy
        ? `Another server is using the data folder ${folder}. Stop it, or set DATA_DIR to another folder.`
        : `Cannot keep data in ${folder} (${error.message}). Set DATA_DIR to a folder you can write to.`,
    );
  }
}
