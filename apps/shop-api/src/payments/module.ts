import { defineModule, singleton } from '@mortise/core';
import { cardSimulator } from './card-simulator.ts';
import { onHandover } from './on-handover.ts';
import { Payments } from './payments.ts';

/** Fills the `Payments` port. A shop that takes real cards lists a module of its own instead. */
export const paymentsModule = defineModule({
  name: 'payments',
  providers: [singleton(Payments, [], () => ({ 'on-handover': onHandover, card: cardSimulator }))],
  exports: [Payments],
});
