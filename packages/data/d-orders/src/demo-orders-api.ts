import { err, ok } from '@mortise/core';
import type { Result } from '@mortise/core';
import type { SubscribeOptions } from '@mortise/graphql';
import { canCancel, nextStatus, sampleCardTokens } from '@shop/contract';
import type { Fulfilment, Order, OrderChange, OrderPage, OrderStatus, Quote } from '@shop/contract';
import { priceOrder } from '@shop/contract/pricing';
import { sampleStores } from '@shop/contract/samples';
import type { Cart } from '@shop/d-cart';
import { refuse } from '@shop/d-catalog/demo';
import type { OrderRequest, OrdersApi, OrdersFailure, Reply } from './orders-api.ts';

const pageSize = 10;
const stepMs = 10_000;

function destinationOf(fulfilment: Fulfilment): Result<Order['fulfilment'], OrdersFailure> {
  if (fulfilment.method === 'delivery') return ok(fulfilment);
  const store = sampleStores.find(({ id }) => id === fulfilment.storeId);
  return store
    ? ok({ method: 'pickup', store })
    : refuse(404, 'store-not-found', 'There is no such store.');
}

function paymentAt(status: OrderStatus, payment: Order['payment']): Order['payment'] {
  if (status === 'completed') return { ...payment, status: 'paid' };
  if (status !== 'cancelled') return payment;
  return { ...payment, status: payment.status === 'paid' ? 'refunded' : 'void' };
}

/** Orders in memory, priced by the server's rules. Each takes a step every ten seconds. */
export class DemoOrdersApi implements OrdersApi, Disposable {
  readonly #cart: Cart;
  /** By id, which is the idempotency key. */
  readonly #orders = new Map<string, Order>();
  readonly #timers = new Map<string, ReturnType<typeof setTimeout>>();
  readonly #listeners = new Set<(change: OrderChange) => void>();

  constructor(cart: Cart) {
    this.#cart = cart;
  }

  async quote(fulfilment: Fulfilment): Reply<Quote> {
    await this.#cart.refresh.run();
    const contents = this.#cart.contents.peek();
    if (!contents?.lines.length) return refuse(409, 'cart-empty', 'The cart is empty.');
    return destinationOf(fulfilment).map(({ method }) => priceOrder(contents, method));
  }

  async place(request: OrderRequest, id: string): Reply<Order> {
    const quote = await this.quote(request.fulfilment);
    const placed = this.#orders.get(id);
    if (placed) return ok(placed);
    if (quote.isErr()) return err(quote.error);
    const destination = destinationOf(request.fulfilment);
    if (destination.isErr()) return err(destination.error);

    const { cartVersion, ...bill } = quote.value;
    const { payment, total } = request;
    if (cartVersion !== request.cartVersion)
      return refuse(409, 'cart-changed', 'The cart has changed.');
    if (total.amount !== bill.total.amount)
      return refuse(409, 'price-changed', 'The total has changed.');
    if (payment.method === 'card' && payment.token !== sampleCardTokens.success) {
      return refuse(402, 'payment-declined', 'The card was declined.');
    }

    const order = this.#keep({
      ...bill,
      id,
      number: String(1001 + this.#orders.size),
      status: 'placed',
      version: 1,
      placedAt: new Date().toISOString(),
      fulfilment: destination.value,
      payment: { method: payment.method, status: payment.method === 'card' ? 'paid' : 'due' },
    });
    for (const { slug } of bill.lines) await this.#cart.setQuantity.run({ slug, quantity: 0 });
    if (bill.discount) await this.#cart.setDiscount(null);
    return ok(order);
  }

  async list(page: number): Reply<OrderPage> {
    const all = [...this.#orders.values()].toReversed();
    const items = all.slice((page - 1) * pageSize, page * pageSize);
    return ok({ items, page, total: all.length, pageCount: Math.ceil(all.length / pageSize) || 1 });
  }

  async get(id: string): Reply<Order> {
    const order = this.#orders.get(id);
    return order ? ok(order) : refuse(404, 'order-not-found', 'There is no such order.');
  }

  async cancel(id: string): Reply<Order> {
    return (await this.get(id)).andThen((order) => {
      if (order.status === 'cancelled') return ok(order);
      if (canCancel(order.status)) return ok(this.#move(order, 'cancelled'));
      return refuse(409, 'order-not-cancellable', 'The order has left the shop.');
    });
  }

  async follow(
    listener: (change: OrderChange) => void,
    { signal, onConnected }: SubscribeOptions,
  ): Promise<void> {
    this.#listeners.add(listener);
    onConnected?.();
    await new Promise((left) => signal?.addEventListener('abort', left));
    this.#listeners.delete(listener);
  }

  [Symbol.dispose](): void {
    for (const timer of this.#timers.values()) clearTimeout(timer);
  }

  #move(order: Order, status: OrderStatus): Order {
    return this.#keep({
      ...order,
      status,
      version: order.version + 1,
      payment: paymentAt(status, order.payment),
    });
  }

  #keep(order: Order): Order {
    this.#orders.set(order.id, order);
    clearTimeout(this.#timers.get(order.id));
    const next = nextStatus(order.status, order.fulfilment.method);
    if (next)
      this.#timers.set(
        order.id,
        setTimeout(() => this.#move(order, next), stepMs),
      );
    for (const listener of this.#listeners) listener(order);
    return order;
  }
}
