import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';
import type { Settings } from '../config.ts';

/** Hashes with scrypt. A hash records its cost, so changing `SCRYPT_COST` locks nobody out. */
export class Passwords {
  readonly #cost: number;

  constructor({ scryptCost }: Pick<Settings, 'scryptCost'>) {
    this.#cost = scryptCost;
  }

  async hash(password: string): Promise<string> {
    const salt = randomBytes(16).toString('base64url');
    const key = await derive(password, salt, this.#cost);
    return ['scrypt', this.#cost, salt, key.toString('base64url')].join('$');
  }

  /** Does the same work without a hash, so that time does not tell whether there was one. */
  async matches(password: string, hash: string | undefined): Promise<boolean> {
    const [, cost = this.#cost, salt = '', key] = hash?.split('$') ?? [];
    const derived = await derive(password, salt, Number(cost));
    return key !== undefined && timingSafeEqual(derived, Buffer.from(key, 'base64url'));
  }
}

function derive(password: string, salt: string, cost: number): Promise<Buffer> {
  const N = 2 ** cost;
  const options = { N, r: 8, p: 3, maxmem: 2048 * N };
  return new Promise((resolve, reject) => {
    // Keyboards differ in how they encode one accented letter.
    scrypt(password.normalize('NFKC'), salt, 32, options, (error, key) =>
      error ? reject(error) : resolve(key),
    );
  });
}
