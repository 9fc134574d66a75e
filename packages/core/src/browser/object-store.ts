const storeName = 'values';

/** Runs one request in a transaction of its own, and resolves once that has been committed. */
export async function inObjectStore<T>(
  databaseName: string,
  mode: IDBTransactionMode,
  act: (store: IDBObjectStore) => IDBRequest<T>,
): Promise<T> {
  // A connection for each request: a kept one can be closed by the browser, or block an upgrade.
  const database = await new Promise<IDBDatabase>((resolve, reject) => {
    // With no version named, it also opens a database that a later release has upgraded.
    const opening = indexedDB.open(databaseName);
    opening.onupgradeneeded = () => opening.result.createObjectStore(storeName);
    opening.onsuccess = () => resolve(opening.result);
    opening.onerror = () => reject(opening.error);
  });
  try {
    return await new Promise<T>((resolve, reject) => {
      const transaction = database.transaction(storeName, mode);
      const request = act(transaction.objectStore(storeName));
      transaction.oncomplete = () => resolve(request.result);
      transaction.onabort = () => reject(transaction.error);
    });
  } finally {
    database.close();
  }
}
