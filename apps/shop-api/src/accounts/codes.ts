import { randomInt } from 'node:crypto';
import { and, eq, lt, sql } from 'drizzle-orm';
import type { Settings } from '../config.ts';
import type { Database } from '../database/database.ts';
import { inSeconds, isLive } from '../database/expiry.ts';
import type { Signer } from './signer.ts';
import { codes } from './tables.ts';

type Purpose = typeof codes.$inferSelect.purpose;

const mostAttempts = 5;

/** One-time codes. They are stored signed, because a plain hash of six digits hides nothing. */
export class Codes {
  readonly #database: Database;
  readonly #signer: Signer;
  readonly lifeSeconds: number;

  constructor(database: Database, signer: Signer, { codeSeconds }: Settings) {
    this.#database = database;
    this.#signer = signer;
    this.lifeSeconds = codeSeconds;
  }

  /** Replaces the last code for this purpose and address. */
  async issue(purpose: Purpose, email: string): Promise<string> {
    const code = String(randomInt(1_000_000)).padStart(6, '0');
    const digest = this.#signer.sign(purpose, `${email} ${code}`);
    const fresh = { digest, attempts: 0, expiresAt: inSeconds(this.lifeSeconds) };
    await this.#database
      .insert(codes)
      .values({ email, purpose, ...fresh })
      .onConflictDoUpdate({ target: [codes.email, codes.purpose], set: fresh });
    return code;
  }

  /** Uses up one attempt. A right code stays valid until `spend`, in case what follows fails. */
  async check(purpose: Purpose, email: string, code: string): Promise<boolean> {
    const [row] = await this.#database
      .update(codes)
      .set({ attempts: sql`${codes.attempts} + 1` })
      .where(
        and(
          eq(codes.email, email),
          eq(codes.purpose, purpose),
          lt(codes.attempts, mostAttempts),
          isLive(codes),
        ),
      )
      .returning();
    return row !== undefined && this.#signer.matches(purpose, `${email} ${code}`, row.digest);
  }

  /** Of several requests that have passed `check` together, it is true for one. */
  async spend(tx: Database, purpose: Purpose, email: string, code: string): Promise<boolean> {
    const digest = this.#signer.sign(purpose, `${email} ${code}`);
    const spent = await tx
      .delete(codes)
      .where(and(eq(codes.email, email), eq(codes.digest, digest)))
      .returning();
    return spent.length > 0;
  }
}
