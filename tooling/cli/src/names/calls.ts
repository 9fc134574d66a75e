import type { Call, Element } from '../sources/terms.ts';
import { beside, termOf, type Cursor } from './cursor.ts';
import type { Forwarding } from './forwarding.ts';
import type { KitMeanings } from './kit-meanings.ts';
import { atLine, passing, writtenName, type Visit } from './visit.ts';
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
    const args = call.args.map((term) => ({ ...beside(cursor, term), caller: visit.here }));
    if (this.#meanings.method(walker, callee, args, visit, cursor.path)) return;

    // What a function that is written in place returns is used as the call is.
    const use =
      termOf(callee, 'function') && given.use === 'render' && visit.here === visit.below
        ? 'render'
        : 'call';
    const isRendering = /^(?:render|hydrateRoot)$/.test(writtenName(callee) ?? '');
    this.#apply(walker, cursor, callee, args, { ...visit, use }, isRendering ? 'render' : 'pass');
  }

  element(walker: Walker, cursor: Cursor, { type, props, line }: Element, given: Visit): void {
    const callee = beside(cursor, type);
    const isCertain = given.isCertain && given.use === 'render';
    const visit: Visit = { ...atLine(cursor, given, line, callee), isCertain, use: 'render' };
    const args = [{ ...beside(cursor, props), caller: visit.here }];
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

    const taken = new Set<string>();
    if (only && args.length > 0 && this.#forwarding.appliesTo(cursor, only, visit.below))
      walker.enter(only, args, visit, taken);
    else if (!only || !walker.references.mayBeAsked(only) || !walker.references.declaredAt(only))
      walker.visit(callee, visit);

    // An argument that the function has used was visited there, in the setting that it had there.
    const passed = { ...visit, use };
    for (const [index, arg] of args.entries()) {
      if (taken.has(String(index))) continue;
      if (taken.size === 0 || !termOf(arg, 'object')) walker.visit(arg, passed);
      else walker.visitProps(arg, (field) => (taken.has(`${index}.${field}`) ? undefined : passed));
    }
  }
}
