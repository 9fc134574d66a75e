import { partsOf, type Func, type Term } from '../sources/terms.ts';
import { beside, termOf, type Cursor } from './cursor.ts';
import type { Evaluator } from './evaluator.ts';
import type { Setting } from './needs.ts';

/**
 * How often one call is read with its own arguments, in one setting. Functions that call each other
 * in many ways would otherwise be read once for each way.
 */
const mostReadings = 50;

/**
 * Tells which functions hand a parameter on to the kit, as `useThing(key)` does when it calls
 * `useService(key)`. Those are read anew for each call. Any other is read once, whatever it is given.
 */
export class Forwarding {
  readonly #evaluator: Evaluator;
  readonly #readings = new Map<Setting, Map<Cursor['term'], number>>();
  readonly #known = new Map<Func, boolean>();

  constructor(evaluator: Evaluator) {
    this.#evaluator = evaluator;
  }

  /** Whether to read `callee` anew for this call. */
  appliesTo(call: Cursor, callee: Cursor, setting: Setting): boolean {
    if (!this.#has(callee)) return false;
    const readings = this.#readings.get(setting) ?? new Map<Cursor['term'], number>();
    const count = (readings.get(call.term) ?? 0) + 1;
    this.#readings.set(setting, readings.set(call.term, count));
    return count <= mostReadings;
  }

  #has(value: Cursor): boolean {
    const func = this.#evaluator.functionAt(value);
    if (!func) return false;
    if (!this.#known.has(func)) {
      this.#known.set(func, false);
      this.#known.set(func, this.#search(func, value));
    }
    return this.#known.get(func)!;
  }

  #search(func: Func, place: Cursor): boolean {
    const { bindings, names } = place.frame.file.code;
    const locals = new Map<number, boolean>();
    let isFound = false;

    const takes = (callee: Term, isOnParam: boolean, isGiven: boolean): boolean =>
      this.#evaluator.valuesOf(beside(place, callee)).some((each) => {
        const method = each.path.at(-1);
        if (method === undefined) return isGiven && (termOf(each, 'kit') || this.#has(each));
        if (method === 'to') return isOnParam;
        const isOfScope = termOf(each, 'scope') || each.path.at(-2) === 'scope';
        return isGiven && (isOfScope || method === 'within' || method === 'openScope');
      });

    const holdsParam = (term: Term): boolean => {
      if (isFound || term === null || typeof term === 'string') return false;
      if (typeof term === 'number') {
        if (term < names.length) return false;
        if (!locals.has(term)) locals.set(term, false).set(term, holdsParam(bindings[term]!));
        return locals.get(term)!;
      }
      if (term.is === 'param') return term.of === func.id;
      const [first = false, ...rest] = partsOf(term).map(holdsParam);
      const isGiven = rest.includes(true);
      if (first || isGiven) {
        if (term.is === 'call') isFound ||= takes(term.callee, first, isGiven);
        if (term.is === 'element') isFound ||= takes(term.type, false, isGiven);
      }
      return first || isGiven;
    };
    holdsParam(func);
    return isFound;
  }
}
