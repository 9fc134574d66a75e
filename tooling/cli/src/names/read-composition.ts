import { anyMember } from '../sources/terms.ts';
import { beside, memberAt, termOf, type Cursor } from './cursor.ts';
import type { Composition, Part } from './needs.ts';
import type { Walker } from './walker.ts';

const lifetimes = new Set(['singleton', 'scoped', 'transient', 'bootable']);
/** More steps than any list that is written by hand takes. */
const mostSteps = 1500;

/** What the options of `createApp`, `openScope` or `ScopeProvider` hold. */
export function readComposition(walker: Walker, options: Cursor): Composition {
  const read = (name: string): Part[] => readParts(walker, memberAt(options, name));
  return { modules: read('modules'), overrides: read('overrides'), navigation: read('navigation') };
}

/** The items of a list. A function stands for what it returns. */
export function readParts(walker: Walker, start: Cursor): Part[] {
  const { evaluator, references } = walker;
  let steps = 0;

  function read(cursor: Cursor, isOptional: boolean): Part[] {
    const readAll = (all: readonly Cursor[], isChoice = all.length > 1): Part[] =>
      all.flatMap((each) => read(each, isOptional || isChoice));
    const unknown: Part[] = [{ is: 'unknown', isOptional }];
    if (++steps > mostSteps) return unknown;

    if (evaluator.functionAt(cursor)) return readAll(evaluator.returnedBy(cursor, undefined));
    const value = evaluator.isLoadable(cursor) && cursor.term !== null && references.to(cursor);
    if (value) return [{ is: 'value', value, isOptional }];
    const list = cursor.path.length === 0 ? termOf(cursor, 'list') : undefined;
    if (list)
      return readAll(
        list.items.map((item) => beside(cursor, item)),
        false,
      );

    const { name: lifetime = '', args: [key, deps] = [] } = evaluator.kitCallAt(cursor) ?? {};
    if (lifetimes.has(lifetime)) {
      const needed = deps ? evaluator.itemsOf(deps) : [];
      const required = needed
        .filter((each) => !termOf(each, 'kit') && evaluator.kitCallAt(each)?.name !== 'optional')
        .map((each) => references.to(each));
      return references
        .toAll(key)
        .flatMap((each): Part[] =>
          each && required.every((dep) => dep !== undefined)
            ? [{ is: 'provider', lifetime, key: each, deps: required, isOptional }]
            : unknown,
        );
    }
    const next = evaluator.step(cursor) ?? evaluator.open(cursor);
    if (next)
      return readAll(
        next,
        (next.length > 1 && cursor.path[0] !== anyMember) ||
          (termOf(cursor, 'choice') !== undefined && next.length > 1),
      );
    const exported = evaluator.isLoadable(cursor) && references.to(cursor);
    return exported ? [{ is: 'value', value: exported, isOptional }] : unknown;
  }
  return read(start, false);
}
