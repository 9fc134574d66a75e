import { endpoint } from '@mortise/http';
import * as z from 'zod/mini';
import { Address } from './address.ts';
import { Discount } from './cart.ts';
import { ProductQuery } from './catalog.ts';
import { Money } from './money.ts';
import { OrderStatus } from './order-status.ts';
import { Problem } from './problem.ts';
import { Store } from './stores.ts';

/** A product as it was sold. Later changes to the catalogue do not reach it. */
export const OrderLine = z.readonly(
  z.object({
    slug: z.string(),
    name: z.string(),
    image: z.string(),
    /** Of one unit. */
    price: Money,
    quantity: z.int(),
    total: Money,
  }),
);
export type OrderLine = z.infer<typeof OrderLine>;

/** The fields that a quote and an order share. */
export const billFields = {
  lines: z.readonly(z.array(OrderLine)),
  /** The sum of the lines. */
  subtotal: Money,
  discount: z.nullable(Discount),
  tax: Money,
  shipping: Money,
  /** Exactly the subtotal, less the discount, plus tax and shipping. */
  total: Money,
};

/** What is bought, and what it costs. Both a `Quote` and an `Order` are one. */
export const Bill = z.readonly(z.object(billFields));
export type Bill = z.infer<typeof Bill>;

const change = {
  id: z.string(),
  /** Short, for people to read out, such as `1042`. */
  number: z.string(),
  status: OrderStatus,
  /** Grows with each change, so a client can drop news that arrives late. */
  version: z.int(),
};

/** The news that an order was placed or has changed. */
export const OrderChange = z.readonly(z.object(change));
export type OrderChange = z.infer<typeof OrderChange>;

/** An order. It stays in the currency in which it was placed. */
export const Order = z.readonly(
  z.object({
    ...change,
    ...billFields,
    placedAt: z.iso.datetime(),
    fulfilment: z.discriminatedUnion('method', [
      z.object({ method: z.literal('delivery'), address: Address }),
      z.object({ method: z.literal('pickup'), store: Store }),
    ]),
    /** Cancelling makes a payment that was `paid` `refunded`, and one that was `due` `void`. */
    payment: z.readonly(
      z.object({
        method: z.enum(['on-handover', 'card']),
        status: z.enum(['due', 'paid', 'refunded', 'void']),
      }),
    ),
  }),
);
export type Order = z.infer<typeof Order>;

/** One page of orders. `pageCount` is at least 1, and a page past the end has no items. */
export const OrderPage = z.readonly(
  z.object({
    items: z.readonly(z.array(Order)),
    total: z.int(),
    page: z.int(),
    pageCount: z.int(),
  }),
);
export type OrderPage = z.infer<typeof OrderPage>;

/** Lists the account's orders, newest first and ten to a page. Pages count from 1. */
export const listOrders = endpoint({
  method: 'GET',
  path: '/orders',
  query: z.object({ page: ProductQuery.shape.page }),
  response: OrderPage,
  error: Problem,
});

/** Reads an order, or fails with `order-not-found`, as it does for another account's. */
export const getOrder = endpoint({
  method: 'GET',
  path: '/orders/:id',
  response: Order,
  error: Problem,
});

/**
 * Cancels an order, returns its stock and refunds its card. Repeating the call changes nothing.
 * Fails with `order-not-found` or `order-not-cancellable`.
 */
export const cancelOrder = endpoint({
  method: 'POST',
  path: '/orders/:id/cancel',
  response: Order,
  error: Problem,
  idempotent: true,
});
