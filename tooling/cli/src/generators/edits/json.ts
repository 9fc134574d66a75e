import { findNodeAtLocation, parseTree, type Node } from 'jsonc-parser';
import { indentAt, insertItem, lineEndOf, removeItem, splice, type List } from './list.ts';

type Path = readonly [string, ...string[]];

/** Sets a value in valid JSON, and touches no other line. Only the root's keys stay unsorted. */
export function setJson(text: string, path: Path, value: unknown): string {
  const { parent, list, keys, key } = locate(text, path);
  if (!parent) return setJson(text, up(path), { [key]: value });

  const indent = indentAt(text, list.items[0]?.start ?? 0);
  const step = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ';
  const printed =
    indent === undefined
      ? JSON.stringify(value)
      : JSON.stringify(value, null, step).replaceAll('\n', lineEndOf(text) + indent);
  const property = `${JSON.stringify(key)}: ${printed}`;

  const existing = list.items[keys.indexOf(key)];
  if (existing) return splice(text, existing, property);
  // After the key that sorts just before it, which also suits a list that is only partly sorted.
  const previous = keys.toSorted().findLast((each) => each < key);
  const index = previous === undefined ? 0 : keys.indexOf(previous) + 1;
  return insertItem(text, list, path.length > 1 ? index : keys.length, property);
}

/** Deletes a value, and its object too if that leaves it empty. */
export function deleteJson(text: string, path: Path): string {
  const { list, keys, key } = locate(text, path);
  if (!keys.includes(key)) return text;
  if (keys.length === 1 && path.length > 1) return deleteJson(text, up(path));
  return removeItem(text, list, keys.indexOf(key));
}

function up([first, ...rest]: Path): Path {
  return [first, ...rest.slice(0, -1)];
}

function locate(
  text: string,
  path: Path,
): { parent: Node | undefined; list: List; keys: string[]; key: string } {
  // A space in place of the byte-order mark keeps the offsets true.
  const parent = findNodeAtLocation(parseTree(text.replace(/^\uFEFF/, ' '))!, path.slice(0, -1));
  const span = ({ offset = 0, length = 0 }) => ({ start: offset, end: offset + length });
  const properties = parent?.children ?? [];
  return {
    parent,
    list: { ...span(parent ?? {}), items: properties.map(span) },
    keys: properties.map(({ children }): string => children![0]!.value),
    key: path.at(-1)!,
  };
}
