import { lstatSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { UserError } from '../user-error.ts';

export interface FileState {
  readonly bytes: Buffer;
  readonly mode?: number | undefined;
}

/** A missing side means that there is no such file. */
export interface Change {
  readonly path: string;
  readonly before: FileState | undefined;
  readonly after: FileState | undefined;
}

/** What a generator means to do, held in memory. Paths are relative to `root`, with forward slashes. */
export class Plan {
  readonly root: string;
  /** Folders that it empties of all but what tools left there. They go last, unless more is found in them. */
  readonly leftovers: string[] = [];
  readonly #files = new Map<string, Change>();

  constructor(root: string) {
    this.root = root;
  }

  get changes(): Change[] {
    return [...this.#files.values()]
      .filter(({ before, after }) => !isSame(before, after))
      .toSorted((a, b) => (a.path < b.path ? -1 : 1));
  }

  /** A file's text as planned so far, with its byte-order mark, so that an edit keeps it. */
  read(path: string): string {
    const { bytes } = this.#existing(path);
    const text = bytes.toString();
    if (!bytes.includes(0) && bytes.equals(Buffer.from(text))) return text;
    throw new UserError(`Cannot read ${path}: it is not UTF-8. Save it as UTF-8.`);
  }

  create(path: string, content: string | Buffer, mode?: number): void {
    if (this.#entry(path).after)
      throw new UserError(`${path} exists already, and would be overwritten. Move it away first.`);
    this.#set(path, { bytes: Buffer.from(content), mode });
  }

  edit(path: string, change: (text: string) => string): void {
    this.#set(path, { ...this.#existing(path), bytes: Buffer.from(change(this.read(path))) });
  }

  move(from: string, to: string): void {
    const { bytes, mode } = this.#existing(from);
    this.create(to, bytes, mode);
    this.delete(from);
  }

  delete(path: string): void {
    this.#set(path, undefined);
  }

  #set(path: string, after: FileState | undefined): void {
    const entry = this.#entry(path);
    this.#files.set(entry.path, { ...entry, after });
  }

  #existing(path: string): FileState {
    const { after } = this.#entry(path);
    if (after) return after;
    throw new UserError(`Cannot read ${path}: there is no such file.`);
  }

  #entry(written: string): Change {
    // A lone app's folder is `.`.
    const path = posix.normalize(written);
    const known = this.#files.get(path);
    if (known) return known;
    const before = stateOf(join(this.root, path));
    this.#files.set(path, { path, before, after: before });
    return { path, before, after: before };
  }
}

export function stateOf(path: string): FileState | undefined {
  const stats = lstatSync(path, { throwIfNoEntry: false });
  if (!stats) return undefined;
  if (stats.isFile()) return { bytes: readFileSync(path), mode: stats.mode };
  throw new UserError(`${path} is a link or a folder, and generators change only plain files.`);
}

export function isSame(a: FileState | undefined, b: FileState | undefined): boolean {
  return a && b ? a.bytes.equals(b.bytes) : a === b;
}
