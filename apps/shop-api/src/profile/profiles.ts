import { randomUUID } from 'node:crypto';
import { err, ok, type Result } from '@mortise/core';
import type { Address, Customer, Problem, SavedAddress } from '@shop/contract';
import { and, eq } from 'drizzle-orm';
import { users } from '../accounts/tables.ts';
import type { Database } from '../database/database.ts';
import { problem } from '../server/problem.ts';
import { addresses } from './tables.ts';

const mostAddresses = 20;
const customer = { id: users.id, email: users.email, name: users.name };
const gone = problem('unauthenticated', 'The account no longer exists.');
const owned = (userId: string, id: string) =>
  and(eq(addresses.userId, userId), eq(addresses.id, id));

/** A customer's details and address book. Every query is bound to the user who asks. */
export class Profiles {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  async get(userId: string): Promise<Result<Customer, Problem>> {
    const [user] = await this.#database.select(customer).from(users).where(eq(users.id, userId));
    return user ? ok(user) : err(gone);
  }

  async rename(userId: string, name: string): Promise<Result<Customer, Problem>> {
    const [user] = await this.#database
      .update(users)
      .set({ name })
      .where(eq(users.id, userId))
      .returning(customer);
    return user ? ok(user) : err(gone);
  }

  async listAddresses(userId: string): Promise<SavedAddress[]> {
    const rows = await this.#database
      .select()
      .from(addresses)
      .where(eq(addresses.userId, userId))
      .orderBy(addresses.createdAt, addresses.id);
    return rows.map(({ id, address }) => ({ id, ...address }));
  }

  addAddress(userId: string, address: Address): Promise<Result<SavedAddress, Problem>> {
    return this.#database.transaction(async (tx) => {
      // One user's additions take turns, so that the count holds.
      await tx.select(customer).from(users).where(eq(users.id, userId)).for('no key update');
      if ((await tx.$count(addresses, eq(addresses.userId, userId))) >= mostAddresses) {
        return err(
          problem('too-many-addresses', `The most is ${mostAddresses}. Delete one first.`),
        );
      }
      const id = randomUUID();
      await tx.insert(addresses).values({ id, userId, address });
      return ok({ id, ...address });
    });
  }

  async changeAddress(
    userId: string,
    id: string,
    address: Address,
  ): Promise<Result<SavedAddress, Problem>> {
    const changed = await this.#database
      .update(addresses)
      .set({ address })
      .where(owned(userId, id))
      .returning();
    return changed.length > 0
      ? ok({ id, ...address })
      : err(problem('address-not-found', 'You have no such address.'));
  }

  async deleteAddress(userId: string, id: string): Promise<void> {
    await this.#database.delete(addresses).where(owned(userId, id));
  }
}
