import { isKind, type Call, type Element, type Term } from '../sources/terms.ts';
import { beside, cursorAt, termOf, type Cursor } from './cursor.ts';
import type { Forwarding } from './forwarding.ts';
import type { KitMeanings } from './kit-meanings.ts';
import { atLine, passing, usedFor, writtenName, type Visit } from './visit.ts';
import type { CallVisitor, Walker } from './walker.ts';

/** Visits calls and elements: the kit's by their meaning, and any other by its code and its arguments. */
export class Calls implements CallVisitor {
  readonly #meanings: KitMeanings;
  readonly #forwarding: Forwarding;

  constructor(meanings: KitMeanings, forwarding: Forwarding) {
    this.#meanings = meanings;
    this.#forwarding = forwarding;
  }

  call(walker: Walker, cursor: Cursor, call: Call, given: Visit): void {
    if (given.use !== 'call' && cursor.origin) walker.use(cursor, 'pass', cursor, given);
    const callee = beside(cursor, call.callee);
    const visit = atLine(cursor, given, call.line, callee);
    const args = call.args.map((term) => argumentAt(cursor, term, visit));
    if (this.#meanings.method(walker, callee, args, visit, cursor.path)) return;

    // What a function that is written in place returns is used as the call is.
    const use =
      termOf(callee, 'function') && given.use === 'render' && visit.here === visit.below
        ? 'render'
        : 'call';
    const isRendering = /^(?:render|hydrateRoot)$/.test(writtenName(callee) ?? '');
    const [only, other] = cursor.path.length > 0 ? walker.evaluator.valuesOf(callee) : [];
    if (
      only &&
      !other &&
      givesParts(walker, only, callee) &&
      this.#forwarding.allows(cursor, visit.below)
    ) {
      const result = { path: cursor.path, use: given.use };
      return this.#withArguments(walker, args, passing(visit), (taken) =>
        walker.enter(only, args, usedFor(visit, 'call'), { taken, result }),
      );
    }
    this.#apply(walker, cursor, callee, args, usedFor(visit, use), isRendering ? 'render' : 'pass');
  }

  element(walker: Walker, cursor: Cursor, { type, props, line }: Element, given: Visit): void {
    const callee = beside(cursor, type);
    const isCertain = given.isCertain && given.use === 'render';
    const visit = usedFor(atLine(cursor, given, line, callee), 'render', isCertain);
    const args = [argumentAt(cursor, props, visit)];
    // Another router shows the app's pages there.
    if (writtenName(callee) === 'Outlet' && !visit.below.manifest)
      walker.needs.add({ is: 'outlet' }, cursor, { ...visit, here: visit.below });
    if (type !== '') return this.#apply(walker, cursor, callee, args, visit, 'pass');
    walker.visitProps(args[0]!, (name) => (name === 'children' ? visit : passing(visit)));
  }

  #apply(
    walker: Walker,
    cursor: Cursor,
    callee: Cursor,
    args: readonly Cursor[],
    visit: Visit,
    use: Visit['use'],
  ): void {
    const values = walker.evaluator.valuesOf(callee);
    const only = values.length === 1 ? values[0]! : undefined;
    const name = only?.path.length === 0 ? termOf(only, 'kit')?.name : undefined;
    if (name) {
      walker.visited.noteUse();
      return this.#meanings.kitCall(walker, { name, cursor, args, visit });
    }
    for (const value of values) walker.use(value, 'call', cursor, visit);

    this.#withArguments(walker, args, usedFor(visit, use), (taken) => {
      if (
        only &&
        this.#forwarding.appliesTo(only, args) &&
        this.#forwarding.allows(cursor, visit.below)
      )
        walker.enter(only, args, visit, { taken });
      else if (!only || !walker.references.mayBeAsked(only) || !walker.references.declaredAt(only))
        walker.visit(callee, visit);
    });
  }

  /** An argument that the function takes is visited there, in the setting that it has there. The others are visited here. */
  #withArguments(
    walker: Walker,
    args: readonly Cursor[],
    passed: Visit,
    visitCallee: (taken: Set<string>) => void,
  ): void {
    const taken = new Set<string>();
    visitCallee(taken);
    for (const [index, arg] of args.entries()) {
      if (taken.has(String(index))) continue;
      if (taken.size === 0 || !termOf(arg, 'object')) walker.visit(arg, passed);
      else walker.visitProps(arg, (field) => (taken.has(`${index}.${field}`) ? undefined : passed));
    }
  }
}

const argumentAt = ({ frame }: Cursor, term: Term, { here }: Visit): Cursor =>
  cursorAt(term, frame, undefined, undefined, here);

/** Whether a function gives an object or a file, of which a caller may use just one member. A hook runs whole. */
function givesParts({ evaluator }: Walker, value: Cursor, callee: Cursor): boolean {
  const { results = [] } = evaluator.functionAt(value) ?? {};
  const isWhole = (term: Term): boolean => isKind(term, 'object') || isKind(term, 'import');
  return (
    results.length > 0 && results.every(isWhole) && !/^use[A-Z]/.test(writtenName(callee) ?? '')
  );
}
