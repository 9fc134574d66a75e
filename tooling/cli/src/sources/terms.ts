// A file's code, cut down to the names that it uses and how it passes them on. It is plain JSON.

/**
 * An expression. A number stands for a binding of the file, a string for that text, and `null` for
 * any value that the check does not follow.
 */
export type Term =
  | number
  | string
  | null
  | Call
  | Choice
  | Element
  | Fields
  | Func
  | Imported
  | List
  | Member
  | Param
  | Settled
  | ScopeTerm
  | Test;

/** The name of a member that is computed, or of each item of a list. */
export const anyMember = '*';

/** A call, with or without `new`. */
export interface Call {
  readonly is: 'call';
  readonly callee: Term;
  readonly args: readonly Term[];
  readonly line: number;
}

/** One of several values, with the code that runs to choose it. */
export interface Choice {
  readonly is: 'choice';
  readonly options: readonly Term[];
  readonly also?: readonly Term[];
}

/** JSX, or the call that it compiles to. */
export interface Element {
  readonly is: 'element';
  readonly type: Term;
  readonly props: Term;
  readonly line: number;
}

/** A spread has no name. */
export interface Field {
  readonly name?: string;
  readonly value: Term;
  readonly line: number;
}

/** An object. With a `base`, it is that value with more fields, as after `Menu.Item = Item`. */
export interface Fields {
  readonly is: 'object';
  readonly fields: readonly Field[];
  readonly base?: Term;
}

/** A function or a class. */
export interface Func {
  readonly is: 'function' | 'class';
  /** Absent if it has no parameters. */
  readonly id?: number | undefined;
  readonly body: readonly Term[];
  readonly results: readonly Term[];
}

/** An export of another file, or with the name `*` the whole file. */
export interface Imported {
  readonly is: 'import';
  /** For a glob or a template, its line, by which the import graph knows the files. */
  readonly from: string | number;
  readonly name: string;
  readonly isLazy?: true;
}

export interface List {
  readonly is: 'list';
  readonly items: readonly Term[];
}

export interface Member {
  readonly is: 'member';
  readonly of: Term;
  readonly name: string;
  /** What computes the name. */
  readonly by?: Term;
}

export interface Param {
  readonly is: 'param';
  /** The id of its function. */
  readonly of: number;
  readonly index: number;
  /** True if it is the list of all the arguments from there on. */
  readonly isRest?: true;
}

/** The value of code that has run already, as a hook's has by the time that it is used. */
interface Settled {
  readonly is: 'settled';
  readonly of: Term;
}

/** Something that gives out services: the app, any scope, or what `onStart` and `onStop` get. */
interface ScopeTerm {
  readonly is: 'scope';
  readonly kind: 'app' | 'scope' | 'hook';
}

/** A declaration that is compared or asked about, which is no use of it. */
interface Test {
  readonly is: 'test';
  readonly of: Term;
}

export interface Code {
  /** What each name stands for. The top-level ones come first. */
  readonly bindings: readonly Term[];
  /** The top-level names, in the order of their bindings. */
  readonly names: readonly string[];
  /** The line of each. */
  readonly lines: readonly number[];
  readonly exports: readonly (readonly [name: string, value: Term])[];
  /** The specifier of each `export *`. */
  readonly stars: readonly string[];
  /** What runs when the file loads, and belongs to none of its names. */
  readonly effects: readonly Term[];
  /** The exports that the file itself uses. */
  readonly usedExports: readonly string[];
  /** The specifier of each `import './file'`. */
  readonly bareImports: readonly string[];
}

/** Whether a term is an object of this kind. */
export const isKind = <T, Kind extends Extract<T, { is: string }>['is']>(
  term: T,
  is: Kind,
): term is T & { is: Kind } =>
  typeof term === 'object' && (term as { is: string } | null)?.is === is;

/** `undefined`, `null` or `false`. */
export const nothing: Choice = { is: 'choice', options: [] };

export const memberOf = (of: Term, name: string): Term =>
  // `scope` says what it is, even on an object that is not known.
  (of === null && name !== 'scope') || typeof of === 'string' ? null : { is: 'member', of, name };

/** Code that may not run. */
export const maybe = (term: Term): Term => term && { is: 'choice', options: [term, nothing] };

export function oneOf(options: readonly Term[], parts: readonly Term[] = []): Term {
  const also = parts.filter(holdsCode);
  if (also.length > 0) return { is: 'choice', options, also };
  return options.length === 1 ? options[0]! : { is: 'choice', options };
}

/** An unknown value, made from these. */
export const madeFrom = (parts: readonly Term[]): Term => oneOf([null], parts);

export const holdsCode = (term: Term): boolean =>
  term !== null && term !== nothing && typeof term !== 'string';

/** The terms directly inside one. */
export function partsOf(term: Term): readonly Term[] {
  if (typeof term !== 'object' || term === null) return [];
  switch (term.is) {
    case 'call':
      return [term.callee, ...term.args];
    case 'choice':
      return [...term.options, ...(term.also ?? [])];
    case 'element':
      return [term.type, term.props];
    case 'object':
      return [term.base ?? null, ...term.fields.map(({ value }) => value)];
    case 'function':
    case 'class':
      return [...term.body, ...term.results];
    case 'list':
      return term.items;
    case 'member':
    case 'settled':
      return [term.of];
    default:
      return [];
  }
}
