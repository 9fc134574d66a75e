import { partsOf, type Term } from '../sources/terms.ts';
import { beside, memberAt, termOf, type Cursor } from './cursor.ts';
import type { Evaluator } from './evaluator.ts';
import type { Declared, ModuleHint, Reference } from './needs.ts';

/** The functions that make what the code can ask for by merely using it. */
const makers = new Set(['intent', 'request', 'query', 'defineRoute', 'defineMessages']);
const namedByText = new Set([
  'token',
  'collection',
  'slot',
  'intent',
  'request',
  'query',
  'notification',
]);

/** Names the values of the source so that the loaded app can be asked for them. */
export class References {
  readonly #evaluator: Evaluator;
  readonly #known = new Map<string, Reference>();
  readonly #declared = new Map<Cursor['term'], Declared | undefined>();
  readonly #makes = new Map<Cursor['term'], boolean>();

  constructor(evaluator: Evaluator) {
    this.#evaluator = evaluator;
  }

  /** For a value, as `valuesOf` gives it. One reference stands for one declaration. */
  to(value: Cursor): Reference | undefined {
    const { origin } = value;
    if (!origin) {
      const declared = this.declaredAt(value);
      return declared && { name: declared.name, path: [], declared };
    }
    const { file, name, path } = origin;
    const id = `${file}\0${name}\0${path.join('\0')}`;
    if (!this.#known.has(id)) {
      const isLoadable = this.#evaluator.isLoadable(value);
      // Each item of a list has a declaration of its own.
      const declared = path.includes('*') ? undefined : this.declaredAt(value);
      this.#known.set(id, { file: isLoadable ? file : undefined, name, path, declared });
    }
    return this.#known.get(id);
  }

  /** For each value that an expression can have. `undefined` stands for one that is not known. */
  toAll(cursor: Cursor | undefined): (Reference | undefined)[] {
    const values = cursor ? this.#evaluator.resultsOf(cursor) : [];
    return [...new Set(values.map((value) => this.to(value)))];
  }

  /** The name that a key, a route or the like has at run time, if the source shows it. */
  declaredAt(value: Cursor): Declared | undefined {
    if (value.path.length > 0) return undefined;
    if (!value.origin) return this.#declare(value);
    if (!this.#declared.has(value.term)) this.#declared.set(value.term, this.#declare(value));
    return this.#declared.get(value.term);
  }

  #declare(value: Cursor): Declared | undefined {
    if (termOf(value, 'class')) return { by: 'class', name: value.origin?.name ?? 'a class' };
    const { name: by = '', args: [first] = [] } = this.#evaluator.kitCallAt(value) ?? {};
    if (!first || !(namedByText.has(by) || by === 'defineRoute')) return undefined;
    const textAt = (cursor: Cursor): string | undefined => this.#evaluator.textsOf(cursor)[0];
    const name = textAt(by === 'defineRoute' ? memberAt(first, 'name') : first);
    if (name === undefined) return undefined;
    return { by, name, path: by === 'defineRoute' ? textAt(memberAt(first, 'path')) : undefined };
  }

  moduleAt(value: Cursor): ModuleHint | undefined {
    const call = this.#evaluator.kitCallAt(value);
    const [manifest] = call?.name === 'defineModule' ? call.args : [];
    const names = manifest ? this.#evaluator.textsOf(memberAt(manifest, 'name')) : [];
    if (this.#evaluator.isLoadable(value)) return { value: this.to(value), names };
    return names.length > 0 ? { names } : undefined;
  }

  /** Whether a call may have made an intent, a route, a message or a catalog, by itself or through helpers. */
  mayBeAsked(value: Cursor): boolean {
    if (!termOf(value, 'call')) return false;
    // A member of a route, such as its path, is nothing that an app can lack.
    if (value.path.length > 0 && this.declaredAt({ ...value, path: [] })) return false;
    const by = this.declaredAt(value)?.by;
    if (by) return makers.has(by);
    if (value.origin) return this.#reachesMaker(value);
    return value.path.length === 0 && makers.has(this.#evaluator.kitCallAt(value)?.name ?? '');
  }

  /** Whether it is a class, or a call may have made it a token. */
  mayBeKey(value: Cursor): boolean {
    const by = this.declaredAt(value)?.by;
    if (by) return !makers.has(by);
    return (
      value.origin !== undefined && termOf(value, 'call') !== undefined && this.#reachesMaker(value)
    );
  }

  #reachesMaker(cursor: Cursor): boolean {
    const { term } = cursor;
    if (!this.#makes.has(term)) {
      this.#makes.set(term, false);
      // A manifest holds such things, and is none.
      if (this.#evaluator.kitCallAt(cursor)?.name === 'defineModule') return false;
      this.#makes.set(
        term,
        partsOf(term as Term).some((part) => this.#isOrHoldsMaker(beside(cursor, part))),
      );
    }
    return this.#makes.get(term)!;
  }

  #isOrHoldsMaker(part: Cursor): boolean {
    return this.#evaluator.valuesOf(part).some((value) => {
      const name = termOf(value, 'kit')?.name ?? '';
      if (makers.has(name) || name === 'token') return true;
      // To use another declaration is not to make one, unless it is a function.
      const isFollowed = !value.origin || termOf(value, 'function');
      return isFollowed && typeof value.term === 'object' && this.#reachesMaker(value);
    });
  }
}
