import { anyMember, isKind, type Func } from '../sources/terms.ts';
import { beside, cursorAt, memberAt, movedTo, termOf, type Cursor } from './cursor.ts';
import { follow } from './follow.ts';
import type { KitName } from './kit-names.ts';
import type { SourceFile, SourceFiles } from './source-files.ts';

/** More steps than any real chain of names takes. Only a cycle gets there. */
const mostSteps = 2000;
const deepestCall = 6;

export interface FieldAt {
  readonly name: string;
  readonly value: Cursor;
  readonly line: number;
}

/** Works out what an expression can stand for, without running anything. */
export class Evaluator {
  readonly files: SourceFiles;
  /** The files that may start the app. They must not be loaded, so their values come from the source. */
  readonly #mainFiles: ReadonlySet<string>;
  readonly #known = new Map<SourceFile, (readonly Cursor[])[]>();

  constructor(files: SourceFiles, mainFiles: ReadonlySet<string>) {
    this.files = files;
    this.#mainFiles = mainFiles;
  }

  /** Whether the loaded app can be asked for the value. */
  isLoadable({ origin }: Cursor): boolean {
    return origin !== undefined && !this.#mainFiles.has(origin.file);
  }

  /** Follows names and choices, and stops at a call. */
  valuesOf(start: Cursor): readonly Cursor[] {
    const { term, frame, path, origin } = start;
    const { file } = frame;
    // Most questions are about a top-level name, whose answer is always the same.
    if (typeof term !== 'number' || term >= file.code.names.length || path.length > 0 || origin)
      return this.#search(start);
    let known = this.#known.get(file);
    if (!known) this.#known.set(file, (known = []));
    return (known[term] ??= this.#search(cursorAt(term, frame)));
  }

  #search(start: Cursor): Cursor[] {
    const values: Cursor[] = [];
    const pending = [start];
    for (let steps = 0; pending.length > 0; steps++) {
      if (steps > mostSteps) return [...new Map(values.map((each) => [each.term, each])).values()];
      const cursor = pending.pop()!;
      const next = this.step(cursor);
      if (next) for (let at = next.length - 1; at >= 0; at--) pending.push(next[at]!);
      else values.push(cursor);
    }
    return values;
  }

  /** Like `valuesOf`, and also into what a call returns, unless the loaded app can tell that. */
  resultsOf(start: Cursor, depth = 0): Cursor[] {
    return this.valuesOf(start).flatMap((value) => {
      const results = depth < deepestCall ? this.open(value, depth) : undefined;
      return results?.flatMap((each) => this.resultsOf(each, depth + 1)) ?? value;
    });
  }

  step(cursor: Cursor): Cursor[] | undefined {
    const { term } = cursor;
    if (isKind(term, 'choice')) return term.options.map((option) => movedTo(cursor, option));
    if (isKind(term, 'settled')) return [movedTo(cursor, term.of)];
    return follow(this.files, cursor);
  }

  /** What a call returns, if that can be told. */
  open(cursor: Cursor, depth = 0): Cursor[] | undefined {
    const call = termOf(cursor, 'call');
    if (!call) return undefined;
    const args = call.args.map((term) => beside(cursor, term));
    const callees = this.valuesOf(beside(cursor, call.callee));
    const special =
      callees.length === 1 ? this.#scopeOrEntries(callees[0]!, args[0], depth) : undefined;
    if (special) return [{ ...cursor, term: special, origin: undefined }];
    if (this.isLoadable(cursor)) return undefined;
    if (callees.length === 0 || !callees.every((each) => this.functionAt(each))) return undefined;
    return callees.flatMap((callee) => this.returnedBy(callee, args, cursor.path));
  }

  functionAt(cursor: Cursor): Func | undefined {
    return cursor.path.length === 0 ? termOf(cursor, 'function') : undefined;
  }

  /** A function, or a class, which takes the arguments of its constructor. */
  callableAt(cursor: Cursor): Func | undefined {
    return (
      this.functionAt(cursor) ?? (cursor.path.length === 0 ? termOf(cursor, 'class') : undefined)
    );
  }

  returnedBy(
    callee: Cursor,
    args: readonly Cursor[] | undefined,
    path: readonly string[] = [],
  ): Cursor[] {
    const { id, results } = this.functionAt(callee)!;
    const frame = { file: callee.frame.file, outer: callee.frame, of: id, args };
    return results.map((term) => cursorAt(term, frame, path));
  }

  /** The function of the kit that a call calls, as in `token('A')` or `token('A').of()`. */
  kitCallAt(cursor: Cursor): { name: KitName; args: Cursor[] } | undefined {
    const call = termOf(cursor, 'call');
    const [callee, other] = call ? this.valuesOf(beside(cursor, call.callee)) : [];
    if (!call || !callee || other) return undefined;
    if (callee.path.join() === 'of') return this.kitCallAt(callee);
    const name = termOf(callee, 'kit')?.name;
    return name && { name, args: call.args.map((term) => beside(cursor, term)) };
  }

  /** Its texts, if it can be nothing else. */
  textsOf(cursor: Cursor): string[] {
    const terms = this.resultsOf(cursor).map(({ term, path }) => (path.length > 0 ? null : term));
    return terms.every((term) => typeof term === 'string') ? terms : [];
  }

  /** The fields of an object whose names are written out, with those that are spread into it. */
  fieldsOf(cursor: Cursor, depth = 0): FieldAt[] {
    return this.resultsOf(cursor).flatMap((object) =>
      (termOf(object, 'object')?.fields ?? []).flatMap(({ name, value, line }) => {
        const inner = { ...beside(object, value), caller: object.caller };
        if (name === undefined) return depth < deepestCall ? this.fieldsOf(inner, depth + 1) : [];
        return { name, value: inner, line };
      }),
    );
  }

  itemsOf(list: Cursor): Cursor[] {
    return this.resultsOf(memberAt(list, anyMember));
  }

  #scopeOrEntries(
    callee: Cursor,
    first: Cursor | undefined,
    depth: number,
  ): Cursor['term'] | undefined {
    const name = termOf(callee, 'kit')?.name ?? callee.path.at(-1);
    if (name === 'createApp') return { is: 'scope', kind: 'app' };
    if (name === 'openScope') return { is: 'scope', kind: 'scope' };
    if (termOf(callee, 'entries')) return { is: 'entries' };
    if (!first) return undefined;
    if (name === 'within') return { is: 'within', module: first };
    if (name !== 'useService' && name !== 'get') return undefined;
    const [key] = this.resultsOf(first, depth + 1);
    if (key?.path.at(-1) === 'entries') return { is: 'entries' };
    return key && termOf(key, 'kit')?.name === 'CurrentScope'
      ? { is: 'scope', kind: 'scope' }
      : undefined;
  }
}
