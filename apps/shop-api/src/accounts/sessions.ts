import { randomUUID } from 'node:crypto';
import type { Customer, SessionGrant } from '@shop/contract';
import { and, eq, sql, type SQL } from 'drizzle-orm';
import { errors, jwtVerify, SignJWT } from 'jose';
import type { Settings } from '../config.ts';
import type { Database } from '../database/database.ts';
import type { Events } from '../database/events.ts';
import { inSeconds, isLive } from '../database/expiry.ts';
import type { Signer } from './signer.ts';
import { sessions, users } from './tables.ts';
import type { Bearer, Tokens } from './tokens.ts';

export type Grant = SessionGrant & { readonly refreshToken: string };

/** A session ends after this long without a refresh. */
export const sessionSeconds = 30 * 24 * 3600;

const channelOf = (sessionId: string): string => `sessions/${sessionId}`;

/**
 * Sessions and their tokens. A refresh token is a signed session id and generation, so the
 * database holds no token, and yet every spent one is recognised.
 */
export class Sessions implements Tokens {
  readonly #database: Database;
  readonly #events: Events;
  readonly #signer: Signer;
  readonly #settings: Settings;

  constructor(database: Database, events: Events, signer: Signer, settings: Settings) {
    this.#database = database;
    this.#events = events;
    this.#signer = signer;
    this.#settings = settings;
  }

  /** Gives `undefined` if the password has been reset since `user` was read. */
  open(user: typeof users.$inferSelect): Promise<Grant | undefined> {
    return this.#database.transaction(async (tx) => {
      const [unchanged] = await tx
        .select({ id: users.id })
        .from(users)
        .where(and(eq(users.id, user.id), eq(users.passwordHash, user.passwordHash)))
        .for('share');
      if (!unchanged) return undefined;
      const id = randomUUID();
      await tx
        .insert(sessions)
        .values({ id, userId: user.id, expiresAt: inSeconds(sessionSeconds) });
      return this.#grant(user, id, 0);
    });
  }

  async refresh(refreshToken: string): Promise<Grant | undefined> {
    const presented = this.#read(refreshToken);
    if (!presented) return undefined;
    const { id, generation } = presented;
    const graceBegan = inSeconds(-this.#settings.refreshGraceSeconds);

    return this.#database.transaction(async (tx) => {
      const [found] = await tx
        .select({
          user: users,
          generation: sessions.generation,
          isInGrace: sql<boolean>`${sessions.rotatedAt} > ${graceBegan}`,
        })
        .from(sessions)
        .innerJoin(users, eq(users.id, sessions.userId))
        .where(and(eq(sessions.id, id), isLive(sessions)))
        .for('update', { of: sessions });
      if (!found) return undefined;

      const next = generation + 1;
      if (found.generation === generation) {
        await tx
          .update(sessions)
          .set({ generation: next, rotatedAt: inSeconds(0), expiresAt: inSeconds(sessionSeconds) })
          .where(eq(sessions.id, id));
      } else if (found.generation !== next || !found.isInGrace) {
        // Two parties hold this session, and there is no telling which is the thief.
        await this.#delete(tx, eq(sessions.id, id));
        return undefined;
      }
      return this.#grant(found.user, id, next);
    });
  }

  async end(refreshToken: string): Promise<void> {
    const presented = this.#read(refreshToken);
    if (!presented) return;
    await this.#database.transaction((tx) => this.#delete(tx, eq(sessions.id, presented.id)));
  }

  /** Signs a user out everywhere, when `tx` commits. */
  endAll(tx: Database, userId: string): Promise<void> {
    return this.#delete(tx, eq(sessions.userId, userId));
  }

  async verify(accessToken: string): Promise<Bearer | undefined> {
    try {
      const { payload } = await jwtVerify<{ sid: string; exp: number }>(
        accessToken,
        this.#signer.keyFor('access'),
        { algorithms: ['HS256'], requiredClaims: ['sid', 'exp'] },
      );
      // One lookup by key lets a sign-out or a reset take effect at once.
      const userId = await this.#userOf(payload.sid);
      if (!userId) return undefined;
      return { userId, sessionId: payload.sid, expiresAt: new Date(payload.exp * 1000) };
    } catch (error) {
      if (error instanceof errors.JOSEError) return undefined;
      throw error;
    }
  }

  async watch({ sessionId, expiresAt }: Bearer, onEnd: () => void): Promise<() => void> {
    const check = async (): Promise<void> => {
      if (!(await this.#userOf(sessionId))) onEnd();
    };
    const expiry = setTimeout(onEnd, Math.max(0, expiresAt.getTime() - Date.now())).unref();
    const unsubscribe = this.#events.subscribe(channelOf(sessionId), onEnd, check);
    const stop = (): void => {
      clearTimeout(expiry);
      unsubscribe();
    };
    try {
      // The session may have ended since the token was verified.
      await check();
      return stop;
    } catch (error) {
      stop();
      throw error;
    }
  }

  async #userOf(sessionId: string): Promise<string | undefined> {
    const [session] = await this.#database
      .select({ userId: sessions.userId })
      .from(sessions)
      .where(eq(sessions.id, sessionId));
    return session?.userId;
  }

  /** Tells every instance, since any of them may hold a socket of these sessions. */
  async #delete(tx: Database, which: SQL): Promise<void> {
    const ended = await tx.delete(sessions).where(which).returning({ id: sessions.id });
    for (const { id } of ended) await this.#events.publish(tx, channelOf(id), 'ended');
  }

  async #grant({ id, email, name }: Customer, sid: string, generation: number): Promise<Grant> {
    const { accessTokenSeconds } = this.#settings;
    const accessToken = await new SignJWT({ sid })
      .setProtectedHeader({ alg: 'HS256' })
      .setSubject(id)
      .setJti(randomUUID())
      .setExpirationTime(Math.ceil(Date.now() / 1000) + accessTokenSeconds)
      .sign(this.#signer.keyFor('access'));
    const claim = `${sid}.${generation}`;
    return {
      user: { id, email, name },
      accessToken,
      expiresInMs: accessTokenSeconds * 1000,
      refreshToken: `${claim}.${this.#signer.sign('refresh', claim)}`,
    };
  }

  #read(refreshToken: string): { id: string; generation: number } | undefined {
    const [id = '', generation = '', signature = ''] = refreshToken.split('.');
    const isOurs = this.#signer.matches('refresh', `${id}.${generation}`, signature);
    return isOurs ? { id, generation: Number(generation) } : undefined;
  }
}
