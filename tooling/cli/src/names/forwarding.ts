import { partsOf, type Func, type Term } from '../sources/terms.ts';
import { beside, termOf, type Cursor } from './cursor.ts';
import type { Evaluator } from './evaluator.ts';
import type { Setting } from './needs.ts';
import type { References } from './references.ts';

/**
 * How often one call is read with its own arguments, in one setting. Functions that call each other
 * in many ways would otherwise be read once for each way.
 */
const mostReadings = 50;

/** What a function does with its parameters. */
interface Uses {
  handsOn: boolean;
  /** As in `table[name]`. That matters only if the name is written out in the call. */
  picksBy: boolean;
}

/**
 * Tells which functions hand a parameter on to the kit, as `useThing(key)` does when it calls
 * `useService(key)`. Those are read anew for each call. Any other is read once, whatever it is given.
 */
export class Forwarding {
  readonly #evaluator: Evaluator;
  readonly #readings = new Map<Setting, Map<Cursor['term'], number>>();
  readonly #references: References;
  readonly #known = new Map<Func, Uses>();

  constructor(evaluator: Evaluator, references: References) {
    this.#references = references;
    this.#evaluator = evaluator;
  }

  appliesTo(callee: Cursor, args: readonly Cursor[]): boolean {
    const uses = this.#usesOf(callee);
    return (
      uses !== undefined &&
      (uses.handsOn || (uses.picksBy && args.some(({ term }) => typeof term === 'string')))
    );
  }

  /** Counts one more reading of a call, and says whether it may go ahead. */
  allows({ term }: Cursor, setting: Setting): boolean {
    const readings = this.#readings.get(setting) ?? new Map<Cursor['term'], number>();
    const count = (readings.get(term) ?? 0) + 1;
    this.#readings.set(setting, readings.set(term, count));
    return count <= mostReadings;
  }

  #usesOf(value: Cursor): Uses | undefined {
    const func = this.#evaluator.callableAt(value);
    if (func?.id === undefined) return undefined;
    if (!this.#known.has(func)) {
      const uses = { handsOn: false, picksBy: false };
      this.#known.set(func, uses);
      this.#search(func, value, uses);
    }
    return this.#known.get(func);
  }

  #search(func: Func, place: Cursor, uses: Uses): void {
    const { bindings, names } = place.frame.file.code;
    const valuesOf = (term: Term | undefined) => this.#evaluator.valuesOf(beside(place, term));
    const locals = new Map<number, boolean>();

    const takes = (
      [callee, first]: readonly Term[],
      isOnParam: boolean,
      isGiven: boolean,
    ): boolean =>
      valuesOf(callee).some((each) => {
        const method = each.path.at(-1);
        if (method === undefined)
          return isGiven && (termOf(each, 'kit') || this.#usesOf(each)?.handsOn);
        if (method === 'to') return isOnParam;
        if (
          isOnParam &&
          (method === 'get' || method === 'find') &&
          valuesOf(first).some((key) => this.#references.mayBeKey(key))
        )
          return true;
        const isOfScope = termOf(each, 'scope') || each.path.at(-2) === 'scope';
        return isGiven && (isOfScope || method === 'within' || method === 'openScope');
      });

    const holdsParam = (term: Term): boolean => {
      if (uses.handsOn || term === null || typeof term === 'string') return false;
      if (typeof term === 'number') {
        if (term < names.length) return false;
        if (!locals.has(term)) locals.set(term, false).set(term, holdsParam(bindings[term]!));
        return locals.get(term)!;
      }
      if (term.is === 'param') return term.of === func.id;
      const parts = partsOf(term);
      const held = parts.map(holdsParam);
      const first = held[0] ?? false;
      const isPicked = term.is === 'member' && term.by !== undefined && holdsParam(term.by);
      const isGiven = held.includes(true, 1);
      uses.picksBy ||= isPicked;
      if ((first || isGiven) && (term.is === 'call' || term.is === 'element'))
        uses.handsOn ||= takes(parts, first && term.is === 'call', isGiven);
      return first || isGiven || isPicked;
    };
    holdsParam(func);
  }
}
