import { ok } from '@mortise/core';
import type { PaymentMethod } from './payment-method.ts';

/** The buyer pays at the counter or at the door. */
export const payOnHandover: PaymentMethod = {
  method: 'on-handover',
  authorize: async () => ok({ method: 'on-handover' }),
};
