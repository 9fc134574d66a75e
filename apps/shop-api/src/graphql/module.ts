import { contribute, coreModule, defineModule, Logger, singleton } from '@mortise/core';
import { accountsModule } from '../accounts/module.ts';
import { Tokens } from '../accounts/tokens.ts';
import { ordersModule } from '../orders/module.ts';
import { OrderChanges } from '../orders/order-changes.ts';
import { Orders } from '../orders/orders.ts';
import { Handlers } from '../server/handlers.ts';
import { Upgrades } from '../server/upgrades.ts';
import { createHttpEndpoint } from './http-endpoint.ts';
import { buildSchema, Schema } from './schema.ts';
import { createSocketEndpoint } from './socket-endpoint.ts';

const path = '/graphql';

export const graphqlModule = defineModule({
  name: 'graphql',
  imports: [coreModule, accountsModule, ordersModule],
  providers: [singleton(Schema, [Orders, OrderChanges], buildSchema)],
  contributes: [
    contribute(Handlers, [Schema, Tokens, Logger], createHttpEndpoint, { method: 'POST', path }),
    contribute(Upgrades, [Schema, Tokens], createSocketEndpoint, { path }),
  ],
});
