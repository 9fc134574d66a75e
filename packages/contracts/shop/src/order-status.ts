import * as z from 'zod/mini';

/** How far an order has come. A delivery is `shipped` where a pickup is `ready`. */
export const OrderStatus = z.enum([
  'placed',
  'packed',
  'shipped',
  'ready',
  'completed',
  'cancelled',
]);
export type OrderStatus = z.infer<typeof OrderStatus>;

/** The statuses through which an order passes, unless it is cancelled. */
export const statusSteps: Readonly<Record<'delivery' | 'pickup', readonly OrderStatus[]>> = {
  delivery: ['placed', 'packed', 'shipped', 'completed'],
  pickup: ['placed', 'packed', 'ready', 'completed'],
};

/** The step after `status`. A completed or cancelled order has none. */
export function nextStatus(
  status: OrderStatus,
  method: keyof typeof statusSteps,
): OrderStatus | undefined {
  const steps = statusSteps[method];
  return steps.includes(status) ? steps[steps.indexOf(status) + 1] : undefined;
}

/** An order can be cancelled while the shop still holds the goods. */
export function canCancel(status: OrderStatus): boolean {
  return status === 'placed' || status === 'packed' || status === 'ready';
}
