import { parseSync, type Node, type Program } from 'oxc-parser';
import { lineFinder } from '../../sources/line-finder.ts';
import { propertiesOf, textOf, walk } from '../../sources/syntax.ts';
import { UserError } from '../../user-error.ts';
import type { Span } from './list.ts';

export const isCode = (path: string): boolean => /\.[cm]?[jt]sx?$/.test(path);

/** A string in the source. The span includes its quotes. */
export interface Written extends Span {
  readonly value: string;
}

/** A parsed file, with the questions that generators ask of one. */
export class Source {
  readonly path: string;
  readonly text: string;
  readonly program: Program;
  readonly nodes: Node[] = [];

  constructor(path: string, text: string) {
    this.path = path;
    this.text = text;
    const { program, errors } = parseSync(path, text, path.endsWith('.js') ? { lang: 'jsx' } : {});
    const [error] = errors;
    if (error) {
      const place = this.placeOf(error.labels[0] ?? { start: 0 });
      throw new UserError(`Cannot parse ${place}: ${error.message}\nMend it, and try again.`);
    }
    this.program = program;
    walk(program, (node) => this.nodes.push(node));
  }

  placeOf({ start }: { readonly start: number }): string {
    return `${this.path}:${lineFinder(this.text)(start)}`;
  }

  /** Every module or file that it names: in imports of all kinds, in mocks and in asset URLs. */
  get specifiers(): Written[] {
    return this.nodes.flatMap((node) => written(this.#specifierOf(node)));
  }

  /** The first argument of each call to `callee`, or else that argument's `property`. */
  declared(callee: string, property?: string): Written[] {
    return this.argumentsOf(callee, 0).flatMap((argument) =>
      written(
        property ? propertiesOf(argument).find(({ name }) => name === property)?.value : argument,
      ),
    );
  }

  argumentsOf(callee: string, position: number): Node[] {
    return this.nodes.flatMap((node) =>
      node.type === 'CallExpression' && this.#textOf(node.callee) === callee
        ? (node.arguments[position] ?? [])
        : [],
    );
  }

  identifiers(name: string): Node[] {
    return this.nodes.filter((node) => node.type === 'Identifier' && node.name === name);
  }

  #specifierOf(node: Node): Node | null | undefined {
    if ('source' in node) return node.source;
    if (node.type === 'TSExternalModuleReference') return node.expression;
    if (node.type !== 'CallExpression' && node.type !== 'NewExpression') return undefined;
    const [first, second] = node.arguments;
    const callee = this.#textOf(node.callee);
    const isAsset =
      callee === 'URL' &&
      second &&
      this.#textOf(second) === 'import.meta.url' &&
      textOf(first)?.startsWith('.');
    const loads =
      /^(?:require|(?:vi|jest)\.(?:mock|doMock|unmock|(?:import|require)(?:Actual|Mock)))$/.test(
        callee,
      );
    return isAsset || loads ? first : undefined;
  }

  #textOf({ start, end }: Span): string {
    return this.text.slice(start, end);
  }
}

function written(node: Node | null | undefined): Written[] {
  const value = textOf(node);
  return node && value !== undefined ? [{ start: node.start, end: node.end, value }] : [];
}
