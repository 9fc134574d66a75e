import {
  anyMember,
  isKind,
  type Fields,
  type Imported,
  type List,
  type Member,
  type Param,
  type Term,
} from '../sources/terms.ts';
import { cursorAt, movedTo, type Cursor, type Frame } from './cursor.ts';
import { kitNameOf } from './kit-names.ts';
import type { SourceFile, SourceFiles, Target } from './source-files.ts';

/** Code that walks its own data, as a recursive function does, would make a path without end. */
const longestPath = 6;

/**
 * Takes one step from a name, an import or a member towards what it stands for. It gives
 * `undefined` at a term that is a value in itself.
 */
export function follow(files: SourceFiles, cursor: Cursor): Cursor[] | undefined {
  const { term, path } = cursor;
  if (typeof term === 'number') return [bindingAt(cursor, term)];
  if (typeof term !== 'object' || term === null) return undefined;
  switch (term.is) {
    case 'member':
      return [
        movedTo(cursor, term.of, [nameOf(files, cursor, term), ...path.slice(0, longestPath)]),
      ];
    case 'param':
      return argumentFor(cursor, term);
    case 'import':
      return imported(files, cursor, term);
    case 'object':
      return path.length > 0 ? fieldsAt(cursor, term) : undefined;
    case 'list':
      return /^[*\d]/.test(path[0] ?? '') ? itemsAt(cursor, term) : undefined;
    default:
      return undefined;
  }
}

/** Every export of a file. */
export function exportsOf(
  files: SourceFiles,
  file: SourceFile,
  seen = new Set<Target>(),
): Cursor[] {
  seen.add(file);
  const others = file.code.stars.flatMap((from) => files.importedBy(file, from));
  return [
    ...file.code.exports.map(([, term]) => cursorAt(term, { file })),
    ...others.flatMap((each) => (each.code && !seen.has(each) ? exportsOf(files, each, seen) : [])),
  ];
}

export function exportOf(files: SourceFiles, file: SourceFile, name: string): Cursor | undefined {
  return exportNamed(files, file, name, cursorAt(null, { file }));
}

/** The name of a member. One that is computed is known if it is a constant, or an argument that is written out. */
function nameOf(files: SourceFiles, cursor: Cursor, { name, by }: Member): string {
  if (by === undefined) return name;
  let at = [cursorAt(by, cursor.frame)];
  for (let steps = 0; at.length === 1 && steps < 20; steps++) {
    const { term, path } = at[0]!;
    if (typeof term === 'string' && path.length === 0) return term;
    const isComputed = isKind(term, 'member') && term.by !== undefined;
    at = (!isComputed && follow(files, at[0]!)) || [];
  }
  return name;
}

function bindingAt(cursor: Cursor, index: number): Cursor {
  const { frame, path, caller } = cursor;
  const { file } = frame;
  const term = file.code.bindings[index] ?? null;
  const name = file.code.names[index];
  if (name === undefined) return movedTo(cursor, term);
  const kit = kitNameOf(file.packageName, name);
  const isImport = isKind(term, 'import') && !term.isLazy;
  if (kit && !isImport) return cursorAt({ is: 'kit', name: kit }, frame, path, undefined, caller);
  const origin = isImport ? cursor.origin : { file: file.path, name, path };
  return cursorAt(term, { file }, path, origin, caller);
}

function argumentFor(cursor: Cursor, { of, index, isRest }: Param): Cursor[] {
  let frame: Frame | undefined = cursor.frame;
  while (frame && frame.of !== of) frame = frame.outer;
  if (!frame?.args) return [movedTo(cursor, null)];
  const { path } = cursor;
  if (isRest) {
    const all = path[0] === anyMember ? frame.args.slice(index) : [cursorAt(null, frame)];
    return all.map((each) => ({ ...each, path: [...each.path, ...path.slice(1)] }));
  }
  frame.taken?.add(
    path.length > 0 && path[0] !== anyMember ? `${index}.${path[0]}` : String(index),
  );
  const given = frame.args[index];
  return given ? [{ ...given, path: [...given.path, ...path], origin: cursor.origin }] : [];
}

function imported(files: SourceFiles, cursor: Cursor, term: Imported): Cursor[] | undefined {
  const isWhole = term.name === anyMember;
  const name = isWhole ? cursor.path[0] : term.name;
  const path = isWhole ? cursor.path.slice(1) : cursor.path;
  if (name === undefined) return undefined;
  const kit = kitNameOf(String(term.from), name);
  if (kit) return [movedTo(cursor, { is: 'kit', name: kit }, path)];

  const targets = files.importedBy(cursor.frame.file, term.from);
  if (targets.length === 0) return [movedTo(cursor, null)];
  if (targets.length === 1 && name !== anyMember) {
    const found = exportNamed(files, targets[0]!, name, movedTo(cursor, null, path));
    return found ? [found] : [];
  }
  return targets.flatMap((target) => {
    if (name === anyMember && target.code)
      return exportsOf(files, target).map((each) => ({ ...each, path }));
    return exportNamed(files, target, name, movedTo(cursor, null, path)) ?? [];
  });
}

function exportNamed(
  files: SourceFiles,
  from: Target,
  name: string,
  cursor: Cursor,
): Cursor | undefined {
  const file = files.exporterOf(from, name);
  if (file?.code)
    return cursorAt(file.exports.get(name)!, { file }, cursor.path, cursor.origin, cursor.caller);
  const origin = file && { file: file.path, name, path: cursor.path };
  return file && { ...cursor, term: file.usesKit ? { is: 'unread' } : null, origin };
}

function fieldsAt(cursor: Cursor, { fields, base }: Fields): Cursor[] {
  const [wanted, ...rest] = cursor.path;
  const found: Cursor[] = [];
  for (const { name, value } of fields.toReversed()) {
    if (name === undefined) found.push(movedTo(cursor, value));
    else if (name === wanted || name === anyMember || wanted === anyMember)
      found.push(movedTo(cursor, value, rest));
    if (name === wanted && wanted !== anyMember) return found;
  }
  return base === undefined ? found : [...found, movedTo(cursor, base)];
}

function itemsAt(cursor: Cursor, { items }: List): Cursor[] {
  const [wanted, ...path] = cursor.path;
  const isSpread = (item: Term): boolean =>
    typeof item === 'object' &&
    (item?.is === 'choice' ||
      item?.is === 'import' ||
      (item?.is === 'member' && item.name === anyMember));
  const isExact = wanted !== anyMember && !items.some(isSpread);
  const chosen = isExact ? items.slice(Number(wanted), Number(wanted) + 1) : items;
  return chosen.map((term) => movedTo(cursor, term, path));
}
