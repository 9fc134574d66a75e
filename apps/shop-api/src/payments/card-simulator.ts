import { sampleCardTokens } from '@shop/contract';
import { and, eq } from 'drizzle-orm';
import type { PaymentAdapter } from './payments.ts';
import { simulatedCardEntries as entries } from './tables.ts';

/** A simulator: it moves no money. It accepts one sample token, and keeps a ledger of what it did. */
export const cardSimulator: PaymentAdapter = {
  async charge(tx, { orderId, amount, payment }) {
    if (payment.method !== 'card' || payment.token !== sampleCardTokens.success) return 'declined';
    await tx.insert(entries).values({ orderId, kind: 'charge', ...amount });
    return 'paid';
  },

  async reverse(tx, orderId) {
    const [charge] = await tx
      .select()
      .from(entries)
      .where(and(eq(entries.orderId, orderId), eq(entries.kind, 'charge')));
    if (!charge) throw new Error(`The card simulator has no charge for order ${orderId}.`);
    await tx.insert(entries).values({ ...charge, kind: 'refund' });
    return 'refunded';
  },
};
