import { token } from '../container/key.ts';

/** Where text is kept. An adapter rejects when it cannot do its job; `AppStorage` copes with that. */
export interface StorageAdapter {
  get(key: string): Promise<string | undefined>;
  set(key: string, text: string): Promise<void>;
  remove(key: string): Promise<void>;
  keys(): Promise<readonly string[]>;
  /** Reports what other tabs change: a key, or `undefined` if everything may have. */
  watch?(listener: (key: string | undefined) => void): () => void;
}

/** The port behind `AppStorage`. */
export const StorageAdapter = /* @__PURE__ */ token('StorageAdapter').of<StorageAdapter>();

/** The port behind `SecureStorage`. */
export const SecureStorageAdapter =
  /* @__PURE__ */ token('SecureStorageAdapter').of<StorageAdapter>();

/** Keeps text for as long as the adapter lives: for tests, and for what must not reach a disk. */
export function createMemoryAdapter(): StorageAdapter {
  const texts = new Map<string, string>();
  return {
    get: async (key) => texts.get(key),
    set: async (key, text) => void texts.set(key, text),
    remove: async (key) => void texts.delete(key),
    keys: async () => [...texts.keys()],
  };
}
