import { getConnInfo } from '@hono/node-server/conninfo';
import { err, type Result } from '@mortise/core';
import type { Problem } from '@shop/contract';
import { and, eq, gt, inArray, sql } from 'drizzle-orm';
import type { Context } from 'hono';
import type { Settings } from '../config.ts';
import type { Database } from '../database/database.ts';
import { problem } from '../server/problem.ts';
import { clientAddress } from './client-address.ts';
import { inSeconds, isLive } from '../database/expiry.ts';
import { rateLimits } from './tables.ts';

/** A request about an email address. */
interface Attempt {
  readonly context: Context;
  readonly body: { readonly email: string };
}

type Action = 'sign-in' | 'mail' | 'code';
type Work<T> = () => Promise<Result<T, Problem>>;

const windowSeconds = 15 * 60;

/** For one email address in one window. One client cannot use up the allowance of all. */
const perEmail = {
  'sign-in': { fromOne: 10, fromAll: 50 },
  mail: { fromOne: 5, fromAll: 10 },
  code: { fromOne: 15, fromAll: 30 },
};

/** Counts attempts in the database, so that the limits hold across instances. */
export class RateLimits {
  readonly #database: Database;
  readonly #settings: Settings;

  constructor(database: Database, settings: Settings) {
    this.#database = database;
    this.#settings = settings;
  }

  /** Limits an action on an email address, for the client and for the address. */
  guard<T>(action: Action, attempt: Attempt, work: Work<T>): Promise<Result<T, Problem>> {
    const keys = this.#keys(action, attempt);
    return this.#within(
      [
        [keys.client, this.#settings.attemptsPerClient],
        [keys.pair, perEmail[action].fromOne],
        [keys.email, perEmail[action].fromAll],
      ],
      work,
    );
  }

  /** Limits how many guest carts a client makes, since each is a row that anyone can ask for. */
  guardNewCart<T>(context: Context, work: Work<T>): Promise<Result<T, Problem>> {
    const key = `cart from ${this.#clientOf(context)}`;
    return this.#within([[key, this.#settings.attemptsPerClient]], work);
  }

  /** Counts before the work is done, so that parallel attempts cannot slip past together. */
  async #within<T>(
    limits: readonly [key: string, most: number][],
    work: Work<T>,
  ): Promise<Result<T, Problem>> {
    for (const [key, most] of limits) {
      const [live, fresh] = [isLive(rateLimits), inSeconds(windowSeconds)];
      const [row] = await this.#database
        .insert(rateLimits)
        .values({ key, count: 1, expiresAt: fresh })
        .onConflictDoUpdate({
          target: rateLimits.key,
          set: {
            count: sql`case when ${live} then ${rateLimits.count} + 1 else 1 end`,
            expiresAt: sql`case when ${live} then ${rateLimits.expiresAt} else ${fresh} end`,
          },
        })
        .returning({
          count: rateLimits.count,
          wait: sql<number>`ceil(extract(epoch from ${rateLimits.expiresAt} - now()))::int`,
        });
      if (row && row.count > most) {
        return err(
          problem('rate-limited', `Try again in ${row.wait} seconds.`, {
            retryAfterSeconds: row.wait,
          }),
        );
      }
    }
    return work();
  }

  /**
   * For someone who has proved that the address is theirs. The client gets back one attempt only:
   * otherwise signing in to an account of its own would let it go on guessing at others.
   */
  async forgiveSignIn(attempt: Attempt): Promise<void> {
    const { client, pair, email } = this.#keys('sign-in', attempt);
    await this.#database.delete(rateLimits).where(inArray(rateLimits.key, [pair, email]));
    await this.#database
      .update(rateLimits)
      .set({ count: sql`${rateLimits.count} - 1` })
      .where(and(eq(rateLimits.key, client), gt(rateLimits.count, 0)));
  }

  #clientOf(context: Context): string {
    return clientAddress(
      getConnInfo(context).remote.address ?? 'unknown',
      context.req.header('x-forwarded-for'),
      this.#settings.trustedProxies,
    );
  }

  #keys(action: Action, { context, body: { email } }: Attempt) {
    const client = this.#clientOf(context);
    return {
      client: `${action} from ${client}`,
      pair: `${action} for ${email} from ${client}`,
      email: `${action} for ${email}`,
    };
  }
}
