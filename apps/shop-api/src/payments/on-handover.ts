import type { PaymentAdapter } from './payments.ts';

/** The buyer pays at the counter or the door, so until then there is nothing to take or give back. */
export const onHandover: PaymentAdapter = {
  charge: async () => 'due',
  reverse: async () => 'void',
};
