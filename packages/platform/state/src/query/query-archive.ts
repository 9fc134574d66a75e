import { defineStored } from '@mortise/core';
import { hashKey } from '@tanstack/query-core';
import type { UserStorage } from '../persistence/user-storage.ts';
import type { QueryOptions } from './query-options.ts';

interface Entry<Data = unknown> {
  readonly hash: string;
  readonly data: Data;
  readonly savedAt: number;
}

const maxEntries = 100;
/** In characters of JSON: about a tenth of what `localStorage` holds. */
const maxSize = 500_000;

const storedEntries = /* @__PURE__ */ defineStored({
  key: 'mortise.queries',
  schema: (value): value is readonly Entry[] =>
    Array.isArray(value) &&
    value.every((entry) => typeof entry?.hash === 'string' && typeof entry.savedAt === 'number'),
  version: 1,
});

/** The stored answers of persisted queries, newest first. The oldest make room. */
export class QueryArchive {
  readonly #storage: UserStorage;
  #saving: Promise<unknown> = Promise.resolve();

  constructor(storage: UserStorage) {
    this.#storage = storage;
  }

  /** An answer that no longer fits its schema counts as absent: it is only a cache. */
  async find<Data>({
    key,
    persist,
  }: QueryOptions<Data, unknown>): Promise<Entry<Data> | undefined> {
    if (!persist) return undefined;
    const hash = hashKey(key);
    const entry = (await this.#storage.read(storedEntries))?.find((each) => each.hash === hash);
    if (!entry) return undefined;
    const checked = await persist['~standard'].validate(entry.data);
    return checked.issues ? undefined : { ...entry, data: checked.value };
  }

  async save<Data>({ key, persist }: QueryOptions<Data, unknown>, data: Data): Promise<void> {
    if (!persist) return;
    const entry = { hash: hashKey(key), data, savedAt: Date.now() };
    const fits = sizeOf(entry) <= maxSize;
    // It reads before each write, so as to keep what other tabs have saved.
    this.#saving = this.#saving.then(async () => {
      const stored = (await this.#storage.read(storedEntries)) ?? [];
      const others = stored.filter(({ hash }) => hash !== entry.hash);
      let size = 0;
      const kept = (fits ? [entry, ...others] : others)
        .slice(0, maxEntries)
        .filter((each) => (size += sizeOf(each)) <= maxSize);
      await this.#storage.write(storedEntries, kept);
    });
    await this.#saving;
  }

  /** Resolves when the saves that are under way have ended. */
  async settled(): Promise<void> {
    await this.#saving;
  }
}

function sizeOf(entry: Entry): number {
  return JSON.stringify(entry).length;
}
