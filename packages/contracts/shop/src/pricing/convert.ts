import { Money } from '@mortise/core';
import type { Currency } from '../money.ts';

/** Sample rates, fixed and invented: the minor units that one euro buys. */
const samplePerEuro: Readonly<Record<Currency, number>> = { EUR: 100, USD: 110, JPY: 165 };

/** Converts a price, which the shop keeps in euro cents, at a fixed sample rate. */
export function convert(euroCents: number, currency: Currency): Money {
  return Money.times(Money.of(euroCents, currency), samplePerEuro[currency], 100);
}
