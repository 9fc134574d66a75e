import { err, ok, type Result } from '@mortise/core';
import { canCancel, nextStatus, type Order, type OrderPage, type Problem } from '@shop/contract';
import { and, desc, eq, type SQL } from 'drizzle-orm';
import { returnStock } from '../catalog/stock.ts';
import type { Database } from '../database/database.ts';
import type { Payments } from '../payments/payments.ts';
import { problem } from '../server/problem.ts';
import type { OrderChanges } from './order-changes.ts';
import { orders } from './tables.ts';

type OrderRow = typeof orders.$inferSelect;
type OrderResult = Result<Order, Problem>;
type NewOrder = Omit<OrderRow, 'number' | 'status' | 'version' | 'placedAt'>;

const pageSize = 10;
const orderNotFound = problem('order-not-found', 'There is no such order.');
const ownedBy = (userId: string, id: string): SQL | undefined =>
  and(eq(orders.userId, userId), eq(orders.id, id));

/** Keeps orders, and announces every change to one. */
export class Orders {
  readonly #database: Database;
  readonly #payments: Payments;
  readonly #changes: OrderChanges;

  constructor(database: Database, payments: Payments, changes: OrderChanges) {
    this.#database = database;
    this.#payments = payments;
    this.#changes = changes;
  }

  async list(userId: string, page: number): Promise<OrderPage> {
    const own = eq(orders.userId, userId);
    const total = await this.#database.$count(orders, own);
    const rows = await this.#database
      .select()
      .from(orders)
      .where(own)
      .orderBy(desc(orders.number))
      .limit(pageSize)
      .offset((page - 1) * pageSize);
    const pageCount = Math.max(1, Math.ceil(total / pageSize));
    return { items: rows.map(toOrder), total, page, pageCount };
  }

  /** A caller inside a transaction passes it, so as not to wait for a second connection. */
  async get(userId: string, id: string, tx = this.#database): Promise<OrderResult> {
    const [row] = await tx.select().from(orders).where(ownedBy(userId, id));
    return row ? ok(toOrder(row)) : err(orderNotFound);
  }

  /** Records an order as a part of checkout's transaction. */
  async add(tx: Database, order: NewOrder): Promise<Order> {
    const [row] = await tx
      .insert(orders)
      .values({ ...order, status: 'placed', version: 1 })
      .returning();
    if (!row) throw new Error(`The database did not return order ${order.id}.`);
    return this.#announce(tx, row);
  }

  cancel(userId: string, id: string): Promise<OrderResult> {
    return this.#withLocked(ownedBy(userId, id), async (tx, row) => {
      if (row.status === 'cancelled') return ok(toOrder(row));
      if (!canCancel(row.status)) {
        return err(
          problem('order-not-cancellable', `Order ${row.number} is already ${row.status}.`),
        );
      }
      await returnStock(tx, row.bill.lines);
      const paymentStatus = await this.#payments[row.paymentMethod].reverse(tx, id);
      return ok(await this.#save(tx, { ...row, status: 'cancelled', paymentStatus }));
    });
  }

  /** Takes anyone's order one step on. It is for the shop's staff. */
  advance(number: number): Promise<OrderResult> {
    return this.#withLocked(eq(orders.number, number), async (tx, row) => {
      const status = nextStatus(row.status, row.fulfilment.method);
      if (!status) return err(problem('order-closed', `Order ${number} is already ${row.status}.`));
      // Whatever was due is paid at the handover.
      const paymentStatus = status === 'completed' ? 'paid' : row.paymentStatus;
      return ok(await this.#save(tx, { ...row, status, paymentStatus }));
    });
  }

  #withLocked(
    which: SQL | undefined,
    change: (tx: Database, row: OrderRow) => Promise<OrderResult>,
  ): Promise<OrderResult> {
    return this.#database.transaction(async (tx) => {
      const [row] = await tx.select().from(orders).where(which).for('no key update');
      return row ? change(tx, row) : err(orderNotFound);
    });
  }

  async #save(tx: Database, row: OrderRow): Promise<Order> {
    const change = {
      status: row.status,
      paymentStatus: row.paymentStatus,
      version: row.version + 1,
    };
    await tx.update(orders).set(change).where(eq(orders.id, row.id));
    return this.#announce(tx, { ...row, ...change });
  }

  async #announce(tx: Database, row: OrderRow): Promise<Order> {
    const order = toOrder(row);
    await this.#changes.announce(tx, row.userId, order);
    return order;
  }
}

function toOrder(row: OrderRow): Order {
  const { id, status, version, fulfilment } = row;
  return {
    ...row.bill,
    id,
    number: String(row.number),
    status,
    version,
    placedAt: row.placedAt.toISOString(),
    fulfilment,
    payment: { method: row.paymentMethod, status: row.paymentStatus },
  };
}
