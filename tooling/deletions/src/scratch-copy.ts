import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { isAbsolute, join, relative, resolve } from 'node:path';
import { repository } from './workspace.ts';

const sourceFolders = ['apps', 'packages', 'tooling'];

/** Hidden entries are caches, data and a developer's own settings. */
const isLeftOut = (name: string): boolean => name.startsWith('.') || name === 'dist';

/**
 * The checkout's sources in a temporary folder. Its links to workspace packages lead into the copy,
 * and those to libraries lead to the checkout's. Disposing of it deletes it.
 */
export class ScratchCopy implements Disposable {
  readonly root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'mortise-deletions-')));

  /** `source` is the checkout, or another copy. */
  constructor(source = repository) {
    for (const entry of fs.readdirSync(source, { withFileTypes: true })) {
      const { name } = entry;
      const isWanted = entry.isFile()
        ? !name.startsWith('.env') && name !== '.git'
        : [...sourceFolders, 'node_modules'].includes(name);
      if (isWanted) this.#copy(source, entry);
    }
  }

  read(file: string): string {
    return fs.readFileSync(join(this.root, file), 'utf8');
  }

  /** Gives files another text, until the result is disposed of. */
  change(texts: ReadonlyMap<string, string>): Disposable {
    const before = new Map([...texts.keys()].map((file) => [file, this.read(file)]));
    const write = (all: ReadonlyMap<string, string>): void =>
      all.forEach((text, file) => fs.writeFileSync(join(this.root, file), text));
    write(texts);
    return { [Symbol.dispose]: () => write(before) };
  }

  [Symbol.dispose](): void {
    fs.rmSync(this.root, { recursive: true, force: true });
  }

  #copy(source: string, entry: fs.Dirent): void {
    const from = join(entry.parentPath, entry.name);
    const to = join(this.root, relative(source, from));
    try {
      if (entry.isSymbolicLink()) {
        const target = resolve(entry.parentPath, fs.readlinkSync(from));
        const inside = relative(source, target);
        const isLibrary = isAbsolute(inside) || /^(\.\.|node_modules)/.test(inside);
        fs.symlinkSync(isLibrary ? target : join(this.root, inside), to, 'junction');
      } else if (entry.isDirectory()) {
        fs.mkdirSync(to);
        for (const child of fs.readdirSync(from, { withFileTypes: true })) {
          if (!isLeftOut(child.name)) this.#copy(source, child);
        }
      } else {
        fs.copyFileSync(from, to);
      }
    } catch (error) {
      // A test that runs at the same time may have removed a file of its own.
      if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
    }
  }
}
