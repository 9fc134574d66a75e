import { token, type Money } from '@mortise/core';
import type { Payment } from '@shop/contract';
import type { Database } from '../database/database.ts';

interface Charge {
  readonly orderId: string;
  readonly amount: Money;
  readonly payment: Payment;
}

/**
 * One way to pay. It works inside the order's transaction, so that what it writes there stands or
 * falls with the order.
 */
export interface PaymentAdapter {
  /** Runs last, when nothing else can refuse the order. */
  charge(tx: Database, charge: Charge): Promise<'due' | 'paid' | 'declined'>;
  /** Undoes the charge of an order that is being cancelled. */
  reverse(tx: Database, orderId: string): Promise<'void' | 'refunded'>;
}

/** The port: an adapter for each method that the contract names. */
export type Payments = Readonly<Record<Payment['method'], PaymentAdapter>>;
export const Payments = token('Payments').of<Payments>();
