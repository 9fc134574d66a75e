import { defineModule, err, ok, singleton } from '@mortise/core';
import { cancelOrder, getOrder, listOrders } from '@shop/contract';
import { accountsModule } from '../accounts/module.ts';
import { Signer } from '../accounts/signer.ts';
import { Database } from '../database/database.ts';
import { Events } from '../database/events.ts';
import { databaseModule } from '../database/module.ts';
import { Payments } from '../payments/payments.ts';
import { handle } from '../server/handlers.ts';
import { problem } from '../server/problem.ts';
import { advanceOrder, isSigned } from './operator.ts';
import { OrderChanges } from './order-changes.ts';
import { Orders } from './orders.ts';

const notAnOperator = problem(
  'unauthenticated',
  'The signature is wrong or has expired. Run the command with the server’s DATA_DIR or AUTH_SECRET.',
);

export const ordersModule = defineModule({
  name: 'orders',
  imports: [databaseModule, accountsModule],
  requires: [Payments],
  providers: [
    singleton(OrderChanges, [Events]),
    singleton(Orders, [Database, Payments, OrderChanges]),
  ],
  exports: [Orders, OrderChanges],
  contributes: [
    handle(listOrders, [Orders], async ({ userId, query }, orders) =>
      ok(await orders.list(userId, query.page)),
    ),
    handle(getOrder, [Orders], ({ userId, params }, orders) => orders.get(userId, params.id)),
    handle(cancelOrder, [Orders], ({ userId, params }, orders) => orders.cancel(userId, params.id)),
    handle(advanceOrder, [Orders, Signer], async ({ body }, orders, signer) =>
      isSigned(signer, body) ? orders.advance(body.number) : err(notAnOperator),
    ),
  ],
});
