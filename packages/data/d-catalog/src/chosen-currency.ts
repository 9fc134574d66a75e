import { defineStored, token } from '@mortise/core';
import type { AppStorage } from '@mortise/core';
import { PersistedState } from '@mortise/state';
import { Currency } from '@shop/contract';

const storedCurrency = defineStored({ key: 'shop.currency', schema: Currency, version: 1 });

/** The currency of every price on this device. */
export type ChosenCurrency = PersistedState<Currency>;
export const ChosenCurrency = token('ChosenCurrency').of<ChosenCurrency>();

/** Read before the app starts, so that no price is first asked for in euros. */
export async function loadChosenCurrency(storage: AppStorage): Promise<ChosenCurrency> {
  const currency = new PersistedState(storage, storedCurrency, 'EUR');
  await currency.ready;
  return currency;
}
