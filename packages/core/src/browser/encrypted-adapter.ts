import type { StorageAdapter } from '../storage/storage-adapter.ts';
import { createIndexedDbAdapter } from './indexed-db-adapter.ts';
import { inObjectStore } from './object-store.ts';

const toBase64 = (bytes: Uint8Array): string =>
  btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
const fromBase64 = (text: string): Uint8Array<ArrayBuffer> =>
  Uint8Array.from(atob(text), (char) => char.charCodeAt(0));

async function loadKey(database: string): Promise<CryptoKey> {
  if (!crypto.subtle) throw new Error('Encrypted storage needs HTTPS or localhost.');
  const read = (): Promise<CryptoKey | undefined> =>
    inObjectStore(database, 'readonly', (store) => store.get('key'));
  const kept = await read();
  if (kept) return kept;
  const algorithm = { name: 'AES-GCM', length: 256 };
  const fresh = await crypto.subtle.generateKey(algorithm, false, ['encrypt', 'decrypt']);
  // `add` fails if another tab was first, and then both use that tab's key.
  return inObjectStore(database, 'readwrite', (store) => store.add(fresh, 'key')).then(
    () => fresh,
    async (error: unknown) => (await read()) ?? Promise.reject(error),
  );
}

/**
 * Keeps text in IndexedDB under AES-GCM, with a key that scripts can use but not export. Any script
 * of this origin can still read the values through it. What does not decrypt is given back behind
 * the prefix `undecrypted:`.
 */
export function createEncryptedAdapter(name = 'mortise-secure'): StorageAdapter {
  const inner = createIndexedDbAdapter(name);
  // The entry's name is authenticated too, so that a value cannot be moved to another.
  const gcm = (key: string, iv: BufferSource): AesGcmParams => ({
    name: 'AES-GCM',
    iv,
    additionalData: new TextEncoder().encode(key),
  });

  return {
    ...inner,
    async get(key) {
      const sealed = await inner.get(key);
      if (sealed === undefined) return undefined;
      const secret = await loadKey(`${name}-key`);
      try {
        const [iv = '', data = ''] = sealed.split('.');
        const opened = await crypto.subtle.decrypt(
          gcm(key, fromBase64(iv)),
          secret,
          fromBase64(data),
        );
        return new TextDecoder().decode(opened);
      } catch {
        // The prefix is no JSON, so this is never read as a value, even if it is one in plain text.
        // It counts as unreadable, and is set aside rather than overwritten.
        return `undecrypted:${sealed}`;
      }
    },
    async set(key, text) {
      const secret = await loadKey(`${name}-key`);
      const iv = crypto.getRandomValues(new Uint8Array(12));
      const data = await crypto.subtle.encrypt(
        gcm(key, iv),
        secret,
        new TextEncoder().encode(text),
      );
      await inner.set(key, `${toBase64(iv)}.${toBase64(new Uint8Array(data))}`);
    },
  };
}
