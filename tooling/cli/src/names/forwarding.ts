import { partsOf, type Func, type Term } from '../sources/terms.ts';
import { beside, termOf, type Cursor } from './cursor.ts';
import type { Evaluator } from './evaluator.ts';

/** The methods for which it matters what they are called on, or with. */
const askingMethods = new Set(['to', 'get', 'find', 'within', 'openScope']);

/**
 * Tells which functions hand a parameter on to the kit, as `useThing(key)` does when it calls
 * `useService(key)`. Those are read anew for each call. Any other is read once, whatever it is given.
 */
export class Forwarding {
  readonly #evaluator: Evaluator;
  readonly #known = new Map<Func, boolean>();

  constructor(evaluator: Evaluator) {
    this.#evaluator = evaluator;
  }

  has(value: Cursor): boolean {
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

    const takes = (callee: Term, isGiven: boolean): boolean =>
      this.#evaluator
        .valuesOf(beside(place, callee))
        .some(
          (each) =>
            askingMethods.has(each.path.at(-1) ?? '') ||
            (isGiven && (termOf(each, 'kit') || this.has(each))),
        );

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
        if (term.is === 'call') isFound ||= takes(term.callee, isGiven);
        if (term.is === 'element') isFound ||= takes(term.type, isGiven);
      }
      return first || isGiven;
    };
    holdsParam(func);
    return isFound;
  }
}
