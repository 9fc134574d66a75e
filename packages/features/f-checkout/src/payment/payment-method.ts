import { token, type Result } from '@mortise/core';
import type { Payment } from '@shop/d-orders';
import type { ComponentType } from 'react';
import type en from '../messages/en.ts';

/** A way to pay. What is typed into its fields goes no further than its own `authorize`. */
export interface PaymentMethod {
  readonly method: Payment['method'];
  /** Shown in the payment form while this method is chosen. It may be lazy. */
  readonly Fields?: ComponentType;
  /** Turns the form's values into what the server may see, or names the field at fault. */
  authorize(
    values: Readonly<Record<string, string>>,
  ): Promise<
    Result<Payment, { field: string; message: Extract<keyof typeof en, `${string}Invalid`> }>
  >;
}

/** A port: the ways to pay that the app offers. The first is preselected. */
export const PaymentMethods =
  token('PaymentMethods').of<readonly [PaymentMethod, ...PaymentMethod[]]>();
