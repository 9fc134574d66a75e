import type { ArrowFunctionExpression, Function, Node } from 'oxc-parser';
import type { Bindings } from './bindings.ts';
import type { Field, Term } from './terms.ts';

/** Turns expressions into terms. Statements and calls hold expressions, so their readers need it too. */
export interface Reader {
  readonly bindings: Bindings;
  readonly lineAt: (offset: number) => number;
  /** How many calls, and calls of hooks, the function being read has made so far. */
  calls: number;
  hooks: number;
  read(node: Node | null | undefined): Term;
  /** Reads what is compared, or only asked about. */
  test(node: Node | undefined): Term;
  field(name: string | undefined, value: Node, start?: number): Field;
  /** `given` stands for the first parameter, where the caller is known, as in `list.map`. */
  readFunction(node: Function | ArrowFunctionExpression, given: Term, isPlain: boolean): Term;
  /** For a parameter, a field or a variable whose type says that it gives out services. */
  scopeTypeOf(node: Node): Term;
}
