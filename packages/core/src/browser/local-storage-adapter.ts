import type { StorageAdapter } from '../storage/storage-adapter.ts';

/** Keeps text in `localStorage`. Making one is safe even where the browser forbids storage. */
export function createLocalStorageAdapter(): StorageAdapter {
  // Naming `localStorage` can itself throw, so that happens only inside the async methods.
  return {
    get: async (key) => localStorage.getItem(key) ?? undefined,
    set: async (key, text) => localStorage.setItem(key, text),
    remove: async (key) => localStorage.removeItem(key),
    keys: async () => Array.from({ length: localStorage.length }, (_, i) => localStorage.key(i)!),
    watch(listener) {
      const onStorage = ({ key }: StorageEvent): void => listener(key ?? undefined);
      addEventListener('storage', onStorage);
      return () => removeEventListener('storage', onStorage);
    },
  };
}
