import { defineModule, err, scoped } from '@mortise/core';
import { getQuote, placeOrder } from '@shop/contract';
import { Database } from '../database/database.ts';
import { swept } from '../database/expiry.ts';
import { databaseModule } from '../database/module.ts';
import { ordersModule } from '../orders/module.ts';
import { Orders } from '../orders/orders.ts';
import { Payments } from '../payments/payments.ts';
import { handle } from '../server/handlers.ts';
import { problem } from '../server/problem.ts';
import { Checkout } from './checkout.ts';
import { checkoutAttempts } from './tables.ts';

const maxKeyLength = 200;
const keyRequired = problem(
  'invalid-request',
  `Send an Idempotency-Key header of 1 to ${maxKeyLength} characters, such as a UUID.`,
);

export const checkoutModule = defineModule({
  name: 'checkout',
  imports: [databaseModule, ordersModule],
  requires: [Payments],
  providers: [scoped(Checkout, [Database, Payments, Orders])],
  contributes: [
    swept(checkoutAttempts),
    handle(getQuote, [Checkout], ({ userId, query, body }, checkout) =>
      checkout.quote(userId, body.fulfilment, query.currency),
    ),
    handle(placeOrder, [Checkout], async ({ userId, body, context }, checkout) => {
      const key = context.req.header('idempotency-key');
      if (!key || key.length > maxKeyLength) return err(keyRequired);
      return checkout.place(userId, key, body);
    }),
  ],
});
