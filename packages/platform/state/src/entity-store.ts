import { batch, signal } from '@preact/signals-core';
import type { ReadonlySignal, Signal } from '@preact/signals-core';
import { replaceEqualDeep } from '@tanstack/query-core';

/**
 * Keeps each record once, so that every place that shows it stays in step. A list watches `ids` and
 * a row watches `entity(id)`, so a change to one record reaches one row.
 *
 * @example
 * const orders = new EntityStore((order: Order) => order.id);
 */
export class EntityStore<T, Id extends string | number = string> {
  readonly #idOf: (entity: T) => Id;
  readonly #cells = new Map<Id, Signal<T | undefined>>();
  readonly #ids = signal<readonly Id[]>([]);

  /** In the order of arrival. It changes only when a record is added or removed. */
  readonly ids: ReadonlySignal<readonly Id[]> = this.#ids;

  constructor(idOf: (entity: T) => Id) {
    this.#idOf = idOf;
  }

  /** One record, which is `undefined` while it is absent. An id always gives the same signal. */
  entity(id: Id): ReadonlySignal<T | undefined> {
    return this.#cell(id);
  }

  /** Adds or replaces records, as one change. A record with equal content notifies nobody. */
  put(entities: Iterable<T>): void {
    const incoming = new Map(Array.from(entities, (entity) => [this.#idOf(entity), entity]));
    const added: Id[] = [];
    batch(() => {
      for (const [id, entity] of incoming) {
        const cell = this.#cell(id);
        if (cell.peek() === undefined) added.push(id);
        cell.value = replaceEqualDeep(cell.peek(), entity);
      }
      if (added.length > 0) this.#ids.value = this.#ids.peek().concat(added);
    });
  }

  /**
   * Changes a record, if it is there. Returns what takes the change back unless the record has
   * changed again since, which is what a command's `optimistic` needs.
   */
  update(id: Id, change: (entity: T) => T): () => void {
    const cell = this.#cell(id);
    const before = cell.peek();
    if (before === undefined) return () => {};
    const after = replaceEqualDeep(before, change(before));
    if (this.#idOf(after) !== id) {
      throw new Error(`An update changed the id of ${id}.\nRemove it, and put the new record.`);
    }
    cell.value = after;
    return () => {
      if (cell.peek() === after) cell.value = before;
    };
  }

  remove(id: Id): void {
    const cell = this.#cells.get(id);
    if (cell?.peek() === undefined) return;
    batch(() => {
      cell.value = undefined;
      this.#ids.value = this.#ids.peek().filter((other) => other !== id);
    });
  }

  #cell(id: Id): Signal<T | undefined> {
    let cell = this.#cells.get(id);
    if (!cell) this.#cells.set(id, (cell = signal<T | undefined>(undefined)));
    return cell;
  }
}
