interface WebStorage {
  getItem(key: string): string | null;
  setItem(key: string, value: string): void;
  removeItem(key: string): void;
}

function inPage<T>(act: (storage: WebStorage) => T): T | undefined {
  try {
    const page = globalThis as { document?: unknown; localStorage?: WebStorage };
    return page.document && page.localStorage ? act(page.localStorage) : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Names a sign-in whose end is still being stored. Secure storage takes a moment, and a tab that
 * closed within it would open signed in again; `localStorage` is written at once. The id is no secret.
 */
export class Farewell {
  readonly #key: string;

  constructor(recordKey: string) {
    this.#key = `${recordKey}:ending`;
  }

  isFor(tenureId: string): boolean {
    return inPage((storage) => storage.getItem(this.#key)) === tenureId;
  }

  leave(tenureId: string): void {
    inPage((storage) => storage.setItem(this.#key, tenureId));
  }

  clear(): void {
    inPage((storage) => storage.removeItem(this.#key));
  }
}
