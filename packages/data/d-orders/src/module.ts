import { defineModule, scoped } from '@mortise/core';
import { Graphql, graphqlModule } from '@mortise/graphql';
import { Http, httpModule } from '@mortise/http';
import { Queries, queryModule } from '@mortise/state';
import { Orders } from './orders.ts';
import { createOrdersApi, OrdersApi } from './orders-api.ts';

export const ordersDataModule = defineModule({
  name: 'd-orders',
  imports: [httpModule, graphqlModule, queryModule],
  providers: [
    scoped(OrdersApi, [Http, Graphql], createOrdersApi),
    scoped(Orders, [OrdersApi, Queries]),
  ],
  exports: [Orders, Queries],
});
