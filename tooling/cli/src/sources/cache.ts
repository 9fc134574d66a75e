import { hash } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';

/** Files of JSON under node_modules/.cache. One that is damaged, or cannot be written, is a miss. */
export class Cache {
  readonly #folder: string | undefined;
  readonly #version = ownVersion();

  constructor(root: string, isEnabled: boolean) {
    // A workspace that was never installed is left as it is.
    if (isEnabled && existsSync(join(root, 'node_modules')))
      this.#folder = join(root, 'node_modules/.cache/mortise');
  }

  read(name: string): unknown {
    if (!this.#folder) return undefined;
    try {
      const text = readFileSync(join(this.#folder, name), 'utf8');
      const json = text.slice(text.indexOf('\n') + 1);
      return text.startsWith(this.#seal(json)) ? JSON.parse(json) : undefined;
    } catch {
      return undefined;
    }
  }

  write(name: string, value: unknown): void {
    if (!this.#folder) return;
    const json = JSON.stringify(value);
    const draft = join(this.#folder, `${name}.${process.pid}`);
    try {
      mkdirSync(this.#folder, { recursive: true });
      writeFileSync(draft, `${this.#seal(json)}\n${json}`);
      renameSync(draft, join(this.#folder, name));
    } catch {
      // The next run is slower, and no less right.
    }
  }

  #seal(json: string): string {
    return hash('sha1', this.#version + json);
  }
}

/** The code that fills the cache, so that no other version of it, even an unreleased one, reads it. */
function ownVersion(): string {
  const files = ['.', '../check'].flatMap((path) => {
    const folder = join(import.meta.dirname, path);
    return readdirSync(folder)
      .filter((name) => /(?<!\.test|\.d)\.[jt]s$/.test(name))
      .map((name) => readFileSync(join(folder, name), 'utf8'));
  });
  return hash('sha1', JSON.stringify([process.version, import.meta.resolve('oxc-parser'), files]));
}
