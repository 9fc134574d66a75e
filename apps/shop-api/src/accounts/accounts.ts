import { randomUUID } from 'node:crypto';
import { err, ok, type Result } from '@mortise/core';
import type { Problem } from '@shop/contract';
import { and, eq } from 'drizzle-orm';
import type { Database } from '../database/database.ts';
import { problem } from '../server/problem.ts';
import type { AccountMail } from './account-mail.ts';
import type { Codes } from './codes.ts';
import { inSeconds, isLive } from '../database/expiry.ts';
import type { Passwords } from './passwords.ts';
import type { Sessions } from './sessions.ts';
import { registrations, users } from './tables.ts';

interface Credentials {
  readonly email: string;
  readonly password: string;
}
type Outcome<T = void> = Promise<Result<T, Problem>>;

const registrationSeconds = 7 * 24 * 3600;
const invalidCode = problem(
  'invalid-code',
  'The code is wrong, expired or used up. Ask for a new one.',
);
export const invalidCredentials = problem(
  'invalid-credentials',
  'The address or the password is wrong.',
);

/** The life of an account. No outcome tells a stranger whether an address has one. */
export class Accounts {
  readonly #database: Database;
  readonly #passwords: Passwords;
  readonly #codes: Codes;
  readonly #mail: AccountMail;
  readonly #sessions: Sessions;

  constructor(
    database: Database,
    passwords: Passwords,
    codes: Codes,
    mail: AccountMail,
    sessions: Sessions,
  ) {
    this.#database = database;
    this.#passwords = passwords;
    this.#codes = codes;
    this.#mail = mail;
    this.#sessions = sessions;
  }

  async register({ email, password, name }: Credentials & { name: string }): Outcome {
    const passwordHash = await this.#passwords.hash(password);
    const claim = { name, passwordHash, expiresAt: inSeconds(registrationSeconds) };
    // Kept even if the address has an account, or the sign-in that follows would give that away.
    await this.#database
      .insert(registrations)
      .values({ email, ...claim })
      .onConflictDoUpdate({ target: registrations.email, set: claim });
    return this.sendConfirmation(email);
  }

  async sendConfirmation(email: string): Outcome {
    const { user, registration } = await this.#find(email);
    if (user) return this.#mail.sendCode('confirm', email, 'has-account');
    return this.#mail.sendCode('confirm', email, registration ? undefined : 'no-account');
  }

  async confirm({ email, password, code }: Credentials & { code: string }): Outcome {
    if (!(await this.#codes.check('confirm', email, code))) return err(invalidCode);
    const { registration } = await this.#find(email);
    // The code proves who owns the address, and the password that this registration is theirs.
    if (!registration || !(await this.#passwords.matches(password, registration.passwordHash))) {
      return err(
        problem(
          'invalid-code',
          'The code belongs to a registration with another password. Register again.',
        ),
      );
    }

    const { name, passwordHash } = registration;
    return this.#database.transaction(async (tx) => {
      if (!(await this.#codes.spend(tx, 'confirm', email, code))) return err(invalidCode);
      await tx.delete(registrations).where(eq(registrations.email, email));
      const created = await tx
        .insert(users)
        .values({ id: randomUUID(), email, name, passwordHash })
        .onConflictDoNothing()
        .returning();
      return created.length > 0 ? ok() : err(invalidCode);
    });
  }

  async authenticate({ email, password }: Credentials): Outcome<typeof users.$inferSelect> {
    const { user, registration } = await this.#find(email);
    // Every refusal costs both hashes.
    if ((await this.#passwords.matches(password, user?.passwordHash)) && user) return ok(user);
    return (await this.#passwords.matches(password, registration?.passwordHash))
      ? err(problem('unconfirmed', 'Confirm the address with the code that was mailed to it.'))
      : err(invalidCredentials);
  }

  async startReset(email: string): Outcome {
    const { user } = await this.#find(email);
    return this.#mail.sendCode('reset', email, user ? undefined : 'no-account');
  }

  async finishReset({ email, password, code }: Credentials & { code: string }): Outcome {
    if (!(await this.#codes.check('reset', email, code))) return err(invalidCode);
    const passwordHash = await this.#passwords.hash(password);
    return this.#database.transaction(async (tx) => {
      if (!(await this.#codes.spend(tx, 'reset', email, code))) return err(invalidCode);
      const [user] = await tx
        .update(users)
        .set({ passwordHash })
        .where(eq(users.email, email))
        .returning();
      if (!user) return err(invalidCode);
      await this.#sessions.endAll(tx, user.id);
      await tx.delete(registrations).where(eq(registrations.email, email));
      return ok();
    });
  }

  async #find(email: string) {
    const [user] = await this.#database.select().from(users).where(eq(users.email, email));
    const [registration] = await this.#database
      .select()
      .from(registrations)
      .where(and(eq(registrations.email, email), isLive(registrations)));
    return { user, registration };
  }
}
