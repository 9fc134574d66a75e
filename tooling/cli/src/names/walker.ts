import { addNew } from '../add-new.ts';
import {
  anyMember,
  type Call,
  type Element,
  type Fields,
  type Func,
  type Imported,
} from '../sources/terms.ts';
import { beside, cursorAt, memberAt, movedTo, termOf, type Cursor, type Frame } from './cursor.ts';
import type { Evaluator } from './evaluator.ts';
import { exportsOf, follow } from './follow.ts';
import type { KitName } from './kit-names.ts';
import { NeedList } from './need-list.ts';
import type { Need, Setting } from './needs.ts';
import type { References } from './references.ts';
import type { SourceFile } from './source-files.ts';
import { VisitedNames } from './visited-names.ts';
import { atLine, passing, uncertain, usedFor, type Visit } from './visit.ts';

/** A call of the kit, or one of its components with its props as the only argument. */
export interface KitCall {
  readonly name: KitName;
  readonly cursor: Cursor;
  readonly args: readonly Cursor[];
  readonly visit: Visit;
}

/** Knows what it means to call a function or to render a component. */
export interface CallVisitor {
  call(walker: Walker, cursor: Cursor, call: Call, visit: Visit): void;
  element(walker: Walker, cursor: Cursor, element: Element, visit: Visit): void;
}

interface Entry {
  /** Gets the arguments that the function uses. */
  readonly taken?: Set<string>;
  /** The one member of its result that is used, and how. */
  readonly result?: Pick<Cursor, 'path'> & Pick<Visit, 'use'>;
}

/** Only exports that lead back to themselves take more steps to follow. */
const mostHops = 200;
/** Names that lie deeper than this are visited later, so that the stack cannot overflow. */
const deepestName = 60;

/** Visits all the code that an expression can lead to, name by name, and lists what it asks for. */
export class Walker {
  readonly visited = new VisitedNames();
  readonly needs = new NeedList(() => this.visited.noteUse());
  readonly evaluator: Evaluator;
  readonly references: References;
  readonly #calls: CallVisitor;
  readonly #running = new Set<Func>();
  readonly #queue: (() => void)[] = [];
  #settings = 0;

  constructor(evaluator: Evaluator, references: References, calls: CallVisitor) {
    this.evaluator = evaluator;
    this.references = references;
    this.#calls = calls;
  }

  derive(setting: Omit<Setting, 'id'>, changes: Partial<Setting> = {}): Setting {
    return { ...setting, ...changes, id: this.#settings++ };
  }

  finish(): Need[] {
    for (const visit of this.#queue) visit();
    return this.needs.all();
  }

  /** Notes a use of what may be an intent, a route, a message or a catalog. */
  use(value: Cursor, use: (Need & { is: 'value' })['use'], asker: Cursor, visit: Visit): void {
    if (value.path.at(-1) === 'to' || !this.references.mayBeAsked(value)) return;
    const reference = this.references.to(value);
    if (reference) this.needs.add({ is: 'value', value: reference, use }, asker, visit);
    else if (use !== 'test') this.needs.addUnnamed(value, asker, visit);
  }

  visit(cursor: Cursor | undefined, given: Visit, hops = 0): void {
    if (hops > mostHops || !cursor || cursor.term === null || typeof cursor.term === 'string')
      return;
    const { term, caller } = cursor;
    let visit = caller && caller !== given.here ? { ...given, here: caller } : given;
    if (typeof term === 'number') return this.#binding(cursor, term, visit, hops);
    const next = follow(this.evaluator.files, cursor);
    if (next) {
      if (next.length > 1) visit = uncertain(visit);
      for (const each of next) this.visit(each, visit, hops + 1);
      return;
    }

    switch (term.is) {
      case 'call':
        return this.#calls.call(this, cursor, term, visit);
      case 'element':
        return this.#calls.element(this, cursor, term, visit);
      case 'function':
      case 'class':
        return this.enter(cursor, undefined, visit);
      case 'object':
        return this.#object(cursor, term, visit);
      case 'list':
        for (const item of term.items) this.visit(beside(cursor, item), visit);
        return;
      case 'choice': {
        for (const each of term.also ?? []) this.visit(beside(cursor, each), passing(visit));
        if (term.options.length > 1) visit = uncertain(visit);
        for (const option of term.options) this.visit(movedTo(cursor, option), visit);
        return;
      }
      case 'import':
        return this.#wholeFile(cursor, term, visit);
      case 'test':
        for (const value of this.evaluator.valuesOf(beside(cursor, term.of)))
          this.use(value, 'test', cursor, visit);
        return;
      case 'unread':
        return void this.needs.add({ is: 'unknown', what: 'library' }, cursor, visit);
      case 'kit':
        // Whoever it is handed to may call it with any key.
        if (term.name === 'useService')
          this.needs.add({ is: 'unknown', what: 'key' }, cursor, visit);
        return;
      default:
    }
  }

  /** Visits the body of a function or a class. Without `args`, its parameters are not known. */
  enter(
    cursor: Cursor,
    args: readonly Cursor[] | undefined,
    given: Visit,
    { taken, result }: Entry = {},
  ): void {
    const func = cursor.term as Func;
    if (args && this.#running.has(func)) return;
    const { file, seen } = cursor.frame;
    const frame: Frame = {
      file,
      outer: cursor.frame,
      of: func.id,
      args,
      taken,
      seen: (!args && seen) || new Set(),
    };
    const isRun = given.use !== 'pass' && func.is === 'function' && cursor.path.length === 0;
    const visit: Visit = {
      ...given,
      here: isRun && given.use === 'call' ? given.here : given.below,
      isCertain: isRun && given.isCertain,
      use: 'pass',
    };
    const returning = usedFor(visit, result?.use ?? (given.use === 'render' ? 'render' : 'pass'));

    if (args) this.#running.add(func);
    for (const term of func.body) this.visit(cursorAt(term, frame), visit);
    for (const term of func.results) this.visit(cursorAt(term, frame, result?.path), returning);
    if (args) this.#running.delete(func);
  }

  /** Visits what a file does when it loads, and what the files do that it imports for that alone. */
  load(file: SourceFile, visit: Visit): void {
    this.visited.visitOnce(file, 'load', String(visit.here.id), () => {
      for (const term of file.code.effects)
        this.visit(cursorAt(term, { file }), usedFor(visit, 'call'));
      this.#loadBareImports(file, visit);
    });
  }

  #loadBareImports(file: SourceFile, visit: Visit): void {
    for (const from of file.code.bareImports)
      for (const each of this.evaluator.files.importedBy(file, from))
        if (each.code) this.load(each, usedFor(visit, 'pass', false));
  }

  #binding(cursor: Cursor, index: number, given: Visit, hops: number): void {
    const { frame, path } = cursor;
    const { file } = frame;
    const next = follow(this.evaluator.files, cursor)![0]!;
    const kind = typeof next.term === 'object' ? next.term?.is : 'alias';
    if (kind === undefined || kind === 'settled') return;
    if (
      kind === 'param' ||
      kind === 'kit' ||
      (kind === 'import' && !termOf(next, 'import')!.isLazy)
    )
      return this.visit(next, given, hops + 1);
    const { here, below, use, isCertain } = given;
    const id = `${index} ${use} ${kind === 'function' || kind === 'class' ? '' : path.join('.')}`;
    const way = `${here.id} ${below.id} ${isCertain}`;
    if (index >= file.code.names.length && frame.seen) {
      if (addNew(frame.seen, `${id} ${way}`)) this.visit(next, given);
      return;
    }

    if (this.visited.depth > deepestName) {
      this.visited.noteUse();
      return void this.#queue.push(() => this.#binding(cursor, index, given, 0));
    }
    this.visited.visitOnce(file, id, way, () => {
      this.#loadBareImports(file, given);
      // A fault is shown where a declaration or an alias is used, and inside anything else.
      const isAlias = kind === 'alias' || kind === 'member' || this.references.mayBeAsked(next);
      const visit = isAlias ? given : atLine(cursor, given, file.code.lines[index] ?? 0);
      this.visit(next, kind === 'function' ? visit : { ...visit, holder: next.origin });
    });
  }

  /** Visits each field of an object in its own way, or not at all. */
  visitProps(props: Cursor, visitFor: (name: string | undefined) => Visit | undefined): void {
    for (const value of this.evaluator.valuesOf(props)) {
      const fields = value.path.length === 0 ? termOf(value, 'object')?.fields : undefined;
      const whole = fields ? undefined : visitFor(undefined);
      if (whole) this.visit(value, whole);
      for (const { name, value: term, line } of fields ?? []) {
        const inner = { ...beside(value, term), caller: value.caller };
        const visit = name === undefined ? undefined : visitFor(name);
        if (visit) this.visit(inner, atLine(value, visit, line, visit.site.callee));
        else if (name === undefined) this.visitProps(inner, visitFor);
      }
    }
  }

  #object(cursor: Cursor, { fields, base }: Fields, visit: Visit): void {
    if (base !== undefined) this.visit(movedTo(cursor, base), visit);
    if (base !== undefined && visit.use !== 'pass') return;
    for (const { name, value, line } of fields) {
      // That is what `lazy` and `screen` render.
      let inner = name === 'default' && visit.use === 'render' ? visit : passing(visit);
      if (name === 'signIn' && visit.here.provides) {
        const setting = this.derive(visit.here, { leads: { from: 'signIn' } });
        inner = { ...inner, here: setting, below: setting };
      }
      const field = cursor.origin && name ? memberAt(cursor, name).origin : undefined;
      this.visit(
        { ...beside(cursor, value), origin: field },
        atLine(cursor, inner, line, visit.site.callee),
      );
    }
  }

  /** A file that is loaded lazily stands for its default export, if it has one. */
  #wholeFile(cursor: Cursor, { from, isLazy }: Imported, visit: Visit): void {
    for (const file of this.evaluator.files.importedBy(cursor.frame.file, from)) {
      if (!file.code) this.visit(memberAt(cursor, anyMember), visit);
      else if (isLazy && file.exports.has('default'))
        this.visit(cursorAt(file.exports.get('default')!, { file }), visit);
      else
        this.visited.visitOnce(file, 'exports', `${visit.here.id} ${visit.below.id}`, () => {
          for (const each of exportsOf(this.evaluator.files, file))
            this.visit(each, passing(visit));
        });
    }
  }
}
