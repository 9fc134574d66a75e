import * as z from 'zod/mini';

/** An amount in whole minor units: `{ amount: 2450, currency: 'EUR' }` is €24.50. */
export const Money = z.readonly(
  z.object({ amount: z.int(), currency: z.string().check(z.regex(/^[A-Z]{3}$/)) }),
);
export type Money = z.infer<typeof Money>;

/** The currencies in which the shop quotes and charges. */
export const Currency = z.enum(['EUR', 'USD', 'JPY']);
export type Currency = z.infer<typeof Currency>;

/** The query of everything priced. */
export const CurrencyQuery = z.object({ currency: z._default(Currency, 'EUR') });
