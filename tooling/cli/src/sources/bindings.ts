import type { Node } from 'oxc-parser';
import type { Field, Term } from './terms.ts';

/** The names that a file declares, as they are in sight at each point of reading it. */
export class Bindings {
  readonly terms: Term[] = [];
  readonly names: string[] = [];
  /** Counts uses of what leads out of the function being read. Code that adds none is dropped. */
  leads = 0;
  readonly #scopes = [new Map<string, number>()];
  readonly #used = new Set<number>();
  /** The bindings that lead nowhere: parameters, local data, and what React and Node export. */
  readonly #plain = new Set<number>();

  get isAtTop(): boolean {
    return this.#scopes.length === 1;
  }

  isTopLevel(term: Term): boolean {
    return typeof term === 'number' && term < this.names.length;
  }

  isPlain(index: number): boolean {
    return this.#plain.has(index);
  }

  isUsed(index: number): boolean {
    return this.#used.has(index);
  }

  /** Runs `read` in a new block. */
  inside<T>(read: () => T): T {
    this.#scopes.push(new Map());
    const result = read();
    this.#scopes.pop();
    return result;
  }

  /** Brings a name into sight. Top-level names must all be declared before any other. */
  declare(name: string): number {
    const scope = this.#scopes.at(-1)!;
    if (!scope.has(name)) {
      scope.set(name, this.terms.push(null) - 1);
      if (this.isAtTop) this.names.push(name);
    }
    return scope.get(name)!;
  }

  /** Declares what a block's statements do, since a name may be used above its declaration. */
  hoist(statements: readonly Node[]): void {
    for (const statement of statements)
      for (const name of namesDeclaredBy(statement)) this.declare(name);
  }

  find(name: string): number | undefined {
    return this.#scopes.findLast((scope) => scope.has(name))?.get(name);
  }

  /** A use of a name. A global one is not followed. */
  use(name: string): Term {
    const index = this.find(name);
    if (index === undefined) return null;
    this.#used.add(index);
    if (this.#plain.has(index)) return this.terms[index] === null ? null : index;
    this.leads++;
    return index;
  }

  set(index: number, term: Term, isPlain: boolean): void {
    this.terms[index] = term;
    if (isPlain) this.#plain.add(index);
    else this.#plain.delete(index);
  }

  /** Gives a binding more fields. */
  extend(index: number, fields: readonly Field[]): void {
    this.set(index, { is: 'object', fields, base: this.terms[index] }, false);
  }

  /** A binding with no name, for a term that is needed in several places. */
  share(term: Term): Term {
    return typeof term === 'object' && term !== null ? this.terms.push(term) - 1 : term;
  }

  /** Forgets the bindings from `start` on, once nothing refers to them. */
  dropFrom(start: number): void {
    for (let index = start; index < this.terms.length; index++) {
      this.#plain.delete(index);
      this.#used.delete(index);
    }
    this.terms.length = start;
  }
}

export function namesDeclaredBy(node: Node | null): string[] {
  switch (node?.type) {
    case 'Identifier':
      return [node.name];
    case 'ImportDeclaration':
      return node.specifiers.map(({ local }) => local.name);
    case 'ExportNamedDeclaration':
      return namesDeclaredBy(node.declaration);
    case 'ExportDefaultDeclaration':
      return node.declaration.type.endsWith('Declaration') ? namesDeclaredBy(node.declaration) : [];
    case 'VariableDeclaration':
      return node.declarations.flatMap(({ id }) => namesDeclaredBy(id));
    case 'FunctionDeclaration':
    case 'ClassDeclaration':
    case 'TSEnumDeclaration':
      return namesDeclaredBy(node.id);
    case 'TSModuleDeclaration':
      return namesDeclaredBy(node.id);
    case 'ObjectPattern':
      return node.properties.flatMap(namesDeclaredBy);
    case 'ArrayPattern':
      return node.elements.flatMap(namesDeclaredBy);
    case 'Property':
      return namesDeclaredBy(node.value);
    case 'AssignmentPattern':
      return namesDeclaredBy(node.left);
    case 'RestElement':
      return namesDeclaredBy(node.argument);
    case 'TSParameterProperty':
      return namesDeclaredBy(node.parameter);
    default:
      return [];
  }
}
