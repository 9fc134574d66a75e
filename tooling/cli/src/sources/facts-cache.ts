import { hash } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { crc32 } from 'node:zlib';
import type { Facts } from './facts.ts';

/** By the path of each file. `digest` stands for the content that the facts came from, and how it was read. */
export type KnownFacts = Record<string, { readonly digest: string; readonly facts: Facts }>;

/** One file under node_modules/.cache. If it is damaged, or cannot be written, the run is only slower. */
export class FactsCache {
  readonly #path: string | undefined;
  readonly #version = ownVersion();

  constructor(root: string) {
    // A workspace that was never installed is left as it is.
    if (existsSync(join(root, 'node_modules')))
      this.#path = join(root, 'node_modules/.cache/mortise/facts');
  }

  read(): KnownFacts {
    if (!this.#path) return {};
    try {
      const bytes = readFileSync(this.#path);
      const end = bytes.indexOf('\n');
      const json = bytes.subarray(end + 1);
      return bytes.toString('utf8', 0, end) === this.#seal(json) ? JSON.parse(json.toString()) : {};
    } catch {
      return {};
    }
  }

  write(known: KnownFacts): void {
    if (!this.#path) return;
    const json = JSON.stringify(known);
    const draft = `${this.#path}.${process.pid}`;
    try {
      mkdirSync(dirname(draft), { recursive: true });
      writeFileSync(draft, `${this.#seal(json)}\n${json}`);
      renameSync(draft, this.#path);
    } catch {
      // The next run is slower, and no less right.
    }
  }

  #seal(json: string | Uint8Array): string {
    return `${this.#version} ${crc32(json)}`;
  }
}

/** The code that fills the cache, so that no other version of it, even an unreleased one, reads it. */
function ownVersion(): string {
  const files = readdirSync(import.meta.dirname)
    .filter((name) => /(?<!\.test|\.d)\.[jt]s$/.test(name))
    .map((name) => readFileSync(join(import.meta.dirname, name), 'utf8'));
  const parser = readFileSync(new URL(import.meta.resolve('oxc-parser/package')), 'utf8');
  return hash('sha1', JSON.stringify([parser, files]));
}
