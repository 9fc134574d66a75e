import { globSync, readFileSync } from 'node:fs';

const folder = `${import.meta.dirname}/frozen`;

/** The samples in `frozen`, by name. */
export const frozen = Object.fromEntries(
  globSync('*.json', { cwd: folder }).map((file) => [
    file.replace('.json', ''),
    JSON.parse(readFileSync(`${folder}/${file}`, 'utf8')),
  ]),
);

// Both functions use the browser's own interfaces, so that a change to an adapter cannot hide here.

/** Puts a sample's storage into the origin of `page`, as it was captured. */
export function loadDevice(page, sample) {
  return page.evaluate(async ({ local, databases, keyBytes }) => {
    for (const [key, text] of Object.entries(local)) localStorage.setItem(key, text);
    for (const { name, version, store, entries } of databases) {
      for (const [key, value] of Object.entries(entries)) {
        if (!value.algorithm) continue;
        const bytes = new TextEncoder().encode(keyBytes);
        entries[key] = await crypto.subtle.importKey(
          'raw',
          bytes,
          value.algorithm,
          false,
          value.usages,
        );
      }
      await new Promise((resolve, reject) => {
        const opening = indexedDB.open(name, version);
        opening.onupgradeneeded = () => {
          const values = opening.result.createObjectStore(store);
          for (const [key, value] of Object.entries(entries)) values.put(value, key);
        };
        opening.onsuccess = () => resolve(opening.result.close());
        opening.onerror = () => reject(opening.error);
      });
    }
  }, sample);
}

/** What the origin of `page` holds, in the form of a sample. A key is described, without its bytes. */
export function readDevice(page) {
  return page.evaluate(async () => {
    const done = (request) =>
      new Promise((resolve, reject) => {
        request.onsuccess = () => resolve(request.result);
        request.onerror = () => reject(request.error);
      });
    const plain = (value) =>
      value instanceof CryptoKey ? { algorithm: value.algorithm, usages: value.usages } : value;
    const databases = [];
    for (const { name, version } of await indexedDB.databases()) {
      const database = await done(indexedDB.open(name));
      for (const store of database.objectStoreNames) {
        const all = database.transaction(store).objectStore(store);
        const [keys, values] = await Promise.all([done(all.getAllKeys()), done(all.getAll())]);
        const entries = Object.fromEntries(keys.map((key, n) => [key, plain(values[n])]));
        databases.push({ name, version, store, entries });
      }
      database.close();
    }
    return { local: Object.fromEntries(Object.entries(localStorage)), databases };
  });
}
