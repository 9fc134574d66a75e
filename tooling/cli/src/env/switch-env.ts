import { randomUUID } from 'node:crypto';
import {
  existsSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { UserError } from '../user-error.ts';

/** What `env use` is about to do in one folder. */
export interface EnvSwitch {
  readonly folder: string;
  readonly name: string;
  readonly isCurrent: boolean;
  /** The file that takes the present `.env`, if no other holds the same. */
  readonly backup: string | undefined;
}

const isFile = (path: string): boolean =>
  statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;

/** The names that follow `.env.` in a folder. */
export function envNames(folder: string): string[] {
  return readdirSync(folder)
    .filter((file) => /^\.env\../.test(file) && isFile(join(folder, file)))
    .map((file) => file.slice('.env.'.length))
    .toSorted();
}

/** `name` is one of `envNames`. Files are compared and copied as bytes, so any encoding survives. */
export function planSwitch(folder: string, name: string): EnvSwitch {
  const names = envNames(folder);
  const target = join(folder, '.env');
  if (!existsSync(target)) return { folder, name, isCurrent: false, backup: undefined };
  if (!isFile(target)) throw new UserError(`${target} is not a file.\nMove it out of the way.`);

  const present = readFileSync(target);
  const copies = names.filter((each) => readFileSync(join(folder, `.env.${each}`)).equals(present));
  let n = 1;
  while (existsSync(join(folder, `.env.backup-${n}`))) n++;
  return {
    folder,
    name,
    isCurrent: copies.includes(name),
    backup: copies.length > 0 ? undefined : `.env.backup-${n}`,
  };
}

export function applySwitch({ folder, name, isCurrent, backup }: EnvSwitch): void {
  if (isCurrent) return;
  const copy = (from: string, to: string): void =>
    writeFileSync(join(folder, to), readFileSync(join(folder, from)), { flag: 'wx', mode: 0o600 });
  // Renamed into place: `.env` is never half written, and if it is a link, its target is untouched.
  const draft = `.env.${randomUUID()}`;
  try {
    copy(`.env.${name}`, draft);
    if (backup) copy('.env', backup);
    renameSync(join(folder, draft), join(folder, '.env'));
  } catch (cause) {
    throw new UserError(`Cannot switch ${join(folder, '.env')}: ${(cause as Error).message}`, {
      cause,
    });
  } finally {
    rmSync(join(folder, draft), { force: true });
  }
}
