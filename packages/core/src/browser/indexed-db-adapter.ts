import type { StorageAdapter } from '../storage/storage-adapter.ts';
import { inObjectStore } from './object-store.ts';

/** Keeps text in an IndexedDB database, which holds far more than `localStorage`. */
export function createIndexedDbAdapter(name = 'mortise'): StorageAdapter {
  const channelName = `mortise-storage:${name}`;
  const sender = Math.random();

  async function change(key: string, act: (store: IDBObjectStore) => IDBRequest): Promise<void> {
    await inObjectStore(name, 'readwrite', act);
    const channel = new BroadcastChannel(channelName);
    channel.postMessage({ key, sender });
    channel.close();
  }

  return {
    get: (key) => inObjectStore<string | undefined>(name, 'readonly', (store) => store.get(key)),
    set: (key, text) => change(key, (store) => store.put(text, key)),
    remove: (key) => change(key, (store) => store.delete(key)),
    keys: () => inObjectStore(name, 'readonly', (store) => store.getAllKeys()) as Promise<string[]>,
    watch(listener) {
      const channel = new BroadcastChannel(channelName);
      channel.onmessage = ({ data }) => data.sender !== sender && listener(data.key);
      return () => channel.close();
    },
  };
}
