import { token } from '@mortise/core';
import type { Result } from '@mortise/core';
import type { Graphql, SubscribeOptions } from '@mortise/graphql';
import type { Http, HttpFailure } from '@mortise/http';
import { cancelOrder, getOrder, getQuote, listOrders, placeOrder } from '@shop/contract';
import type {
  Currency,
  Fulfilment,
  Money,
  Order,
  OrderChange,
  OrderPage,
  Payment,
  Problem,
  Quote,
} from '@shop/contract';
import { orderChanged } from '@shop/contract/graphql';

export type OrdersFailure = HttpFailure<Problem>;
export type Reply<T> = Promise<Result<T, OrdersFailure>>;

/** What the buyer agreed to. `cartVersion` and `total` come from the quote that was shown. */
export interface OrderRequest {
  readonly fulfilment: Fulfilment;
  readonly payment: Payment;
  readonly cartVersion: number;
  readonly total: Money;
}

export interface OrdersApi {
  quote(fulfilment: Fulfilment, currency: Currency, signal?: AbortSignal): Reply<Quote>;
  place(request: OrderRequest, idempotencyKey: string): Reply<Order>;
  list(page: number, signal: AbortSignal): Reply<OrderPage>;
  get(id: string, signal: AbortSignal): Reply<Order>;
  cancel(id: string): Reply<Order>;
  /** Tells of each change, and resolves once it tells of no more. */
  follow(listener: (change: OrderChange) => void, options: SubscribeOptions): Promise<void>;
}

export const OrdersApi = token('OrdersApi').of<OrdersApi>();

export const createOrdersApi = (http: Http, graphql: Graphql): OrdersApi => ({
  quote: (fulfilment, currency, signal) =>
    http.call(getQuote, { query: { currency }, body: { fulfilment }, signal }),
  place: (body, idempotencyKey) => http.call(placeOrder, { body, idempotencyKey }),
  list: (page, signal) => http.call(listOrders, { query: { page }, signal }),
  get: (id, signal) => http.call(getOrder, { params: { id }, signal }),
  cancel: (id) => http.call(cancelOrder, { params: { id } }),
  async follow(listener, options) {
    for await (const event of graphql.subscribe(orderChanged, options)) {
      if (event.isOk()) listener(event.value.orderChanged);
    }
  },
});
