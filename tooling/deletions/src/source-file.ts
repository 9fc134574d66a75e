import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseSync, Visitor } from 'oxc-parser';
import type { CallExpression, Expression, ObjectPropertyKind, Span } from 'oxc-parser';

type Property = Extract<ObjectPropertyKind, { type: 'Property' }>;

/** The name of a property, if it is written as a word or a string. */
export function nameOf({ key }: Property): unknown {
  if (key.type === 'Identifier') return key.name;
  return key.type === 'Literal' ? key.value : undefined;
}

/** A parsed file. */
export class SourceFile {
  readonly file: string;
  readonly text: string;
  /** The value of each variable, by its name. */
  readonly variables = new Map<string, Expression>();
  readonly #calls: CallExpression[] = [];

  constructor(root: string, file: string) {
    this.file = file;
    this.text = readFileSync(join(root, file), 'utf8');
    const { program, errors } = parseSync(file, this.text);
    if (errors[0]) throw new Error(`${file} cannot be parsed: ${errors[0].message}`);
    new Visitor({
      CallExpression: (call) => this.#calls.push(call),
      VariableDeclarator: ({ id, init }) => {
        if (id.type === 'Identifier' && init) this.variables.set(id.name, init);
      },
    }).visit(program);
  }

  callsOf(name: string): CallExpression[] {
    return this.#calls.filter(({ callee }) => callee.type === 'Identifier' && callee.name === name);
  }

  /** The entries of a list. Any other expression is refused, so that no entry goes untried. */
  entriesOf(list: Expression): Span[] {
    if (list.type !== 'ArrayExpression') throw this.#unreadable(list, 'an array');
    return list.elements.filter((entry) => entry !== null);
  }

  /** The properties of the object that is a call's last argument. */
  propertiesOf(call: CallExpression): Property[] {
    const object = call.arguments.at(-1);
    if (object?.type !== 'ObjectExpression') throw this.#unreadable(call, 'an object');
    return object.properties.map((property) => {
      if (property.type !== 'Property') throw this.#unreadable(property, 'properties');
      return property;
    });
  }

  textOf({ start, end }: Span): string {
    return this.text.slice(start, end);
  }

  lineOf({ start }: Span): number {
    return this.text.slice(0, start).split('\n').length;
  }

  /** The file's text without an entry and its comma. */
  without({ start, end }: Span): string {
    const rest = this.text.slice(end).replace(/^(?:\s|\/\/.*|\/\*[^]*?\*\/)*,/, '');
    return this.text.slice(0, start) + rest;
  }

  #unreadable(node: Span, shape: string): Error {
    return new Error(
      `The entries at ${this.file}:${this.lineOf(node)} cannot be deleted one by one.\n` +
        `Write them out in place, as ${shape}.`,
    );
  }
}
