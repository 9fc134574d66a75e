export interface Span {
  readonly start: number;
  readonly end: number;
}

/** An array, an object or the names of an import. The span includes its brackets. */
export interface List extends Span {
  readonly items: readonly Span[];
}

const comma = /^(?:\s|\/\/[^\r\n]*|\/\*(?:(?!\*\/)[^])*\*\/)*,/;
const restOfLine = /^(?:[ \t]|\/\*(?:(?!\*\/).)*\*\/)*(?:\/\/.*)?(?=[\r\n]|$)/;

export function splice(text: string, { start, end }: Span, replacement = ''): string {
  return text.slice(0, start) + replacement + text.slice(end);
}

export function lineEndOf(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? '\n';
}

/** The white space before `offset`, if nothing else precedes it on its line. */
export function indentAt(text: string, offset: number): string | undefined {
  return /[\r\n]([ \t]*)$/.exec(text.slice(0, offset))?.[1];
}

/** Starts a line after `offset`, and after any comment that ends the line there. */
export function addLine(text: string, offset: number, line: string): string {
  const at = offset + (restOfLine.exec(text.slice(offset))?.[0].length ?? 0);
  return insert(text, at, lineEndOf(text) + line);
}

/** Cuts a span, and its line too if nothing else is on it. */
export function cut(text: string, { start, end }: Span): string {
  const before = /(?:\r\n?|\n)[ \t]*$/.exec(text.slice(0, start))?.[0];
  const after = /^[ \t]*(\r\n?|\n|$)/.exec(text.slice(end));
  if (after && before)
    return splice(text, { start: start - before.length, end: end + after[0].length }, after[1]);
  const isFirst = /^\uFEFF?$/.test(text.slice(0, start));
  return splice(text, { start, end: end + (after && isFirst ? after[0].length : 0) });
}

/** Adds an item in the manner of its neighbours. `removeItem` undoes it to the byte. */
export function insertItem(text: string, list: List, index: number, item: string): string {
  const [previous, next] = [list.items[index - 1], list.items[index]];
  const indent = indentAt(text, (previous ?? next ?? list).start);
  if (!previous) {
    if (!next) return insert(text, list.start + 1, item);
    return insert(text, next.start, item + (indent ? `,${lineEndOf(text)}${indent}` : ', '));
  }
  if (indent === undefined) return insert(text, previous.end, `, ${item}`);
  const separator = commaAfter(text, previous);
  return separator
    ? addLine(text, separator.end, `${indent}${item},`)
    : addLine(insert(text, previous.end, ','), previous.end + 1, indent + item);
}

/** Takes an item out with one comma, and leaves every comment. */
export function removeItem(text: string, list: List, index: number): string {
  const [previous, item] = [list.items[index - 1], list.items[index]!];
  const [before, own] = [previous && commaAfter(text, previous), commaAfter(text, item)];
  if (before && /^ *$/.test(text.slice(before.end, item.start)))
    return splice(text, { start: before.start, end: item.end });
  if (!own) return before ? splice(cut(text, item), before) : cut(text, item);
  const end = own.end + Number(text[own.end] === ' ');
  return cut(splice(text, { start: own.start, end }), item);
}

function commaAfter(text: string, { end }: Span): Span | undefined {
  const length = comma.exec(text.slice(end))?.[0].length;
  return length === undefined ? undefined : { start: end + length - 1, end: end + length };
}

function insert(text: string, at: number, addition: string): string {
  return splice(text, { start: at, end: at }, addition);
}
