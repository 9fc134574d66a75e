import * as z from 'zod/mini';

/** An amount in whole minor units: `{ amount: 2450, currency: 'EUR' }` is €24.50. */
export const Money = z.readonly(
  z.object({ amount: z.int(), currency: z.string().check(z.regex(/^[A-Z]{3}$/)) }),
);
export type Money = z.infer<typeof Money>;
