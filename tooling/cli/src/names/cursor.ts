import { isKind, type Term } from '../sources/terms.ts';
import type { KitName } from './kit-names.ts';
import type { Setting } from './needs.ts';
import type { SourceFile } from './source-files.ts';

/** What a name can turn out to be, besides the terms of the source. */
type Found =
  | { readonly is: 'kit'; readonly name: KitName }
  /** The entries of a collection, or a part of one. Each knows its module and its key. */
  | { readonly is: 'entries' }
  /** An export of a library that uses the kit and cannot be read. */
  | { readonly is: 'unread' }
  /** `scope.within(module)`. */
  | { readonly is: 'within'; readonly module: Cursor };

/** One run of a function, or the top level of a file. */
export interface Frame {
  readonly file: SourceFile;
  readonly outer?: Frame | undefined;
  /** The id of the function. */
  readonly of?: number | undefined;
  readonly args?: readonly Cursor[] | undefined;
  /** The arguments that the function has used, as `index` or `index.field`. */
  readonly taken?: Set<string> | undefined;
  /** The local bindings that have been visited, and how. */
  readonly seen?: Set<string> | undefined;
}

/** A top-level name, or the export of a file that is not read, and members of it. */
export interface Origin {
  readonly file: string;
  readonly name: string;
  readonly path: readonly string[];
}

/** An expression, in the place where it is written. */
export interface Cursor {
  readonly term: Term | Found;
  readonly frame: Frame;
  /** The members that are still to be taken from it. */
  readonly path: readonly string[];
  /** The nearest declaration through which the loaded app can give its value. */
  readonly origin: Origin | undefined;
  /** For an argument: where its hooks run. */
  readonly caller: Setting | undefined;
}

type Node = Extract<Cursor['term'], { is: string }>;

/** The term of a cursor, if it is of this kind. */
export function termOf<Kind extends Node['is']>(
  { term }: Cursor,
  is: Kind,
): (Node & { is: Kind }) | undefined {
  return isKind(term, is) ? (term as Node & { is: Kind }) : undefined;
}

const noPath: readonly string[] = [];

export const cursorAt = (
  term: Cursor['term'],
  frame: Frame,
  path: readonly string[] = noPath,
  origin?: Origin,
  caller?: Setting,
): Cursor => ({ term, frame, path, origin, caller });

/** What a cursor leads on to. */
export const movedTo = (
  { frame, path: same, origin, caller }: Cursor,
  term: Cursor['term'],
  path = same,
): Cursor => cursorAt(term, frame, path, origin, caller);

/** Another term in the same place. */
export const beside = ({ frame }: Cursor, term: Cursor['term'] | undefined): Cursor =>
  cursorAt(term ?? null, frame);

export const memberAt = (cursor: Cursor, name: string): Cursor => ({
  ...cursor,
  path: [...cursor.path, name],
  origin: cursor.origin && { ...cursor.origin, path: [...cursor.origin.path, name] },
});
