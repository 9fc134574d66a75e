import { defineStored } from '@mortise/core';
import { PersistedState, type UserStorage } from '@mortise/state';
import { Fulfilment, Payment } from '@shop/d-orders';
import * as z from 'zod/mini';

const Typed = z.record(z.string(), z.string());
const Choices = z.partial(z.object({ fulfilment: Fulfilment, payment: Payment }));
const total = z.object({ amount: z.int(), currency: z.string() });
const request = z.object({ fulfilment: Fulfilment, payment: Payment, cartVersion: z.int(), total });
const Attempt = z.nullable(z.object({ key: z.string(), request }));
const Receipt = z.object({ id: z.string(), number: z.string() });

export type Attempt = NonNullable<z.infer<typeof Attempt>>;
export type Receipt = z.infer<typeof Receipt>;

/**
 * What a checkout keeps through a reload and an expired session, and shares between tabs.
 * It is in `UserStorage`, so it goes when the user signs out or another signs in.
 */
export class Draft implements Disposable {
  /** The first step's fields by name, valid or not. */
  readonly typed: PersistedState<z.infer<typeof Typed>>;
  readonly choices: PersistedState<z.infer<typeof Choices>>;
  /** An order that was sent and has had no answer. */
  readonly attempt: PersistedState<Attempt | null>;
  readonly lastOrder: PersistedState<Receipt | null>;
  readonly ready: Promise<unknown>;
  readonly #parts: readonly (Disposable & { readonly ready: Promise<void> })[];

  constructor(storage: UserStorage) {
    const keep = <T>(
      name: string,
      schema: z.ZodMiniType<T>,
      initial: NoInfer<T>,
    ): PersistedState<T> =>
      new PersistedState(
        storage,
        defineStored({ key: `shop.checkout.${name}`, schema, version: 1 }),
        initial,
      );
    this.#parts = [
      (this.typed = keep('typed', Typed, {})),
      (this.choices = keep('choices', Choices, {})),
      (this.attempt = keep('attempt', Attempt, null)),
      (this.lastOrder = keep('last-order', z.nullable(Receipt), null)),
    ];
    this.ready = Promise.all(this.#parts.map(({ ready }) => ready));
  }

  async finish({ id, number }: Receipt): Promise<void> {
    // First, so that a page that closes halfway through has not forgotten the order.
    await this.lastOrder.set({ id, number });
    await Promise.all([this.attempt.set(null), this.choices.set({}), this.typed.set({})]);
  }

  [Symbol.dispose](): void {
    for (const part of this.#parts) part[Symbol.dispose]();
  }
}
