import { err, ok } from '@mortise/core';
import { sampleCardTokens } from '@shop/d-orders';
import { lazy } from 'react';
import type { PaymentMethod } from './payment-method.ts';
import { testCards } from './test-cards.ts';

const digitsOf = (text: string): string => text.replaceAll(/\D/g, '');

/** A simulator, which moves no money. It swaps a test number for a token, and takes no other. */
export const cardSimulator: PaymentMethod = {
  method: 'card',
  Fields: lazy(() => import('./card-fields.tsx')),
  async authorize({ cardNumber = '' }) {
    const outcome = (['success', 'decline'] as const).find(
      (each) => digitsOf(testCards[each]) === digitsOf(cardNumber),
    );
    return outcome
      ? ok({ method: 'card', token: sampleCardTokens[outcome] })
      : err({ field: 'cardNumber', message: 'cardInvalid' });
  },
};
