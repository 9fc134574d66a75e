import type { Cursor } from './cursor.ts';
import type { Asked, Need } from './needs.ts';
import { isAtHome, writtenName, type Visit } from './visit.ts';

/** Collects what an app's code asks for. */
export class NeedList {
  readonly #onAdd: () => void;
  readonly #needs: Need[] = [];
  /** For each use of a value whose name is computed, the call that makes the value. */
  readonly #unnamed = new Map<Need, Cursor['term']>();
  readonly #listed = new Set<Cursor['term']>();

  constructor(onAdd: () => void) {
    this.#onAdd = onAdd;
  }

  /** `asker` is the code that asks. */
  add(asked: Asked, asker: Cursor, visit: Visit): Need {
    const { here: setting, site, isCertain } = visit;
    const via = site.callee && !isAtHome(asker, visit) ? writtenName(site.callee) : undefined;
    const need = Object.assign(asked, {
      setting,
      at: { file: site.file, line: site.line },
      via,
      isCertain,
    });
    this.#needs.push(need);
    this.#onAdd();
    return need;
  }

  /** A use of an intent, a route or a message that is made inside a function, under a computed name. */
  addUnnamed(value: Cursor, asker: Cursor, visit: Visit): void {
    this.#unnamed.set(this.add({ is: 'unknown', what: 'value' }, asker, visit), value.term);
  }

  /** Notes values that a manifest lists, gives a screen or handles, which answers for any use of them. */
  markListed(values: readonly Cursor[]): void {
    for (const { term } of values) this.#listed.add(term);
  }

  all(): Need[] {
    return this.#needs.filter(
      (need) => !(this.#unnamed.has(need) && this.#listed.has(this.#unnamed.get(need)!)),
    );
  }
}
