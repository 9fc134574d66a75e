import type { Declared, Reference } from '../names/needs.ts';
import { anyMember } from '../sources/terms.ts';
import type { Loader } from './loader.ts';

/** Gives the values that references in the source stand for. */
export class Values {
  readonly #loader: Loader;
  readonly #read = new Map<Reference, readonly unknown[] | undefined>();

  constructor(loader: Loader) {
    this.#loader = loader;
  }

  /** What `read` has found. `undefined` means that the value is not known. */
  of(reference: Reference): readonly unknown[] | undefined {
    return this.#read.get(reference);
  }

  /**
   * Reads a value, if that can be done at once. A file that the app has not brought in may be a
   * screen, which needs a browser, so it is loaded only if `mayLoad` and the source does not tell.
   */
  read(reference: Reference, mayLoad: boolean): Promise<void> | undefined {
    const { file, name, declared } = reference;
    if (this.#read.get(reference)) return undefined;
    // An intent is known by its name alone.
    if (file === undefined || !this.#loader.has(file) || declared?.by === 'intent') {
      if (declared) return void this.#read.set(reference, [likeness(declared)]);
      if (file === undefined || !mayLoad) return undefined;
    }
    return this.#take(reference, file) ? undefined : this.#load(reference, file, name);
  }

  #take(reference: Reference, file: string): boolean {
    try {
      const found = this.#loader.declaredIn(file, reference.name);
      if (found) this.#read.set(reference, membersOf(found.value, reference.path));
      return found !== undefined;
    } catch {
      return false;
    }
  }

  async #load(reference: Reference, file: string, name: string): Promise<void> {
    try {
      const exported = await this.#loader.importFile(file);
      if (!this.#take(reference, file) && name in exported)
        this.#read.set(reference, membersOf(exported[name], reference.path));
    } catch {
      // Whoever needs the value says that it is not known.
      if (reference.declared) this.#read.set(reference, [likeness(reference.declared)]);
    }
  }
}

function membersOf(value: unknown, [name, ...rest]: readonly string[]): unknown[] {
  if (name === undefined) return [value];
  if (Object(value) !== value) return [];
  const members =
    name === anyMember ? Object.values(value as object) : [Reflect.get(value as object, name)];
  return members.flatMap((member) => membersOf(member, rest));
}

/** Stands for a declaration that nothing in the app holds, so that it equals none of the app's. */
function likeness({ by, name, path }: Declared): unknown {
  if (by === 'intent') return Object.assign(() => {}, { type: name });
  if (by === 'defineRoute') return { name, path, to: () => {} };
  if (by === 'class' || by === 'token') return { kind: 'token', name, isClass: by === 'class' };
  if (by === 'collection' || by === 'slot') return { kind: 'token', name, ambient: true };
  return Object.defineProperties(() => {}, { kind: { value: by }, name: { value: name } });
}
