import { createHmac, randomBytes, timingSafeEqual } from 'node:crypto';
import { existsSync } from 'node:fs';
import { readFile, rename, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { minSecretLength, type Settings } from '../config.ts';
import { SetupError } from '../setup-error.ts';

/** Signs with the server's secret. Each purpose has a key of its own. */
export class Signer {
  readonly #secret: string;

  constructor(secret: string) {
    this.#secret = secret;
  }

  keyFor(purpose: string): Uint8Array {
    return createHmac('sha256', this.#secret).update(purpose).digest();
  }

  sign(purpose: string, text: string): string {
    return createHmac('sha256', this.keyFor(purpose)).update(text).digest('base64url');
  }

  matches(purpose: string, text: string, signature: string): boolean {
    const [expected, given] = [Buffer.from(this.sign(purpose, text)), Buffer.from(signature)];
    return expected.length === given.length && timingSafeEqual(expected, given);
  }
}

/** Uses `AUTH_SECRET`, or else a secret that is made once and kept beside the embedded database. */
export async function loadSigner({ authSecret, dataDir }: Settings): Promise<Signer> {
  if (authSecret) return new Signer(authSecret);
  const file = join(dataDir, 'auth-secret');
  if (!existsSync(file)) {
    const fresh = randomBytes(32).toString('base64url');
    await writeFile(`${file}.draft`, fresh, { mode: 0o600, flush: true });
    await rename(`${file}.draft`, file);
  }
  const secret = await readFile(file, 'utf8');
  if (secret.length >= minSecretLength) return new Signer(secret);
  throw new SetupError(
    `The secret in ${file} is too short. Delete the file, which signs everyone out.`,
  );
}
