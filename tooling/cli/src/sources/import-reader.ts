import { posix } from 'node:path';
import type { CallExpression, NewExpression, Node } from 'oxc-parser';
import type { Facts, WrittenImport } from './facts.ts';
import { bare, propertiesOf, textOf } from './syntax.ts';

const builtinLoaders = /^(?:globalThis\.)?process\.getBuiltinModule$/;
const mentions =
  /^(?:(?:vi|jest)\.(?:mock|doMock|importActual|importMock|requireActual)|(?:require|import\.meta)\.resolve)$/;
const globbers = /^(?:import\.meta\.glob(?:Eager)?|Astro\.glob)$/;

/** Adds to a file's facts every way in which its code reaches another file. */
export class ImportReader {
  readonly #text: string;
  readonly #facts: Facts;
  readonly #lineAt: (offset: number) => number;
  /** Where the last `declare module` ends. What it imports describes another module, not this one. */
  #ambientUntil = 0;
  /** Other names for `require`, from `createRequire`. */
  readonly #requires = new Set<string>();

  constructor(text: string, facts: Facts, lineAt: (offset: number) => number) {
    this.#text = text;
    this.#facts = facts;
    this.#lineAt = lineAt;
  }

  /** Takes each node of the syntax tree, parents first. */
  read(node: Node): void {
    switch (node.type) {
      case 'ImportDeclaration': {
        const named = node.specifiers.map((each) => ('importKind' in each ? each.importKind : ''));
        return this.#declaration(node, node.source, node.importKind, named);
      }
      case 'ExportNamedDeclaration': {
        const named = node.specifiers.map((each) => each.exportKind);
        return this.#declaration(node, node.source, node.exportKind, named);
      }
      case 'ExportAllDeclaration':
        return this.#declaration(node, node.source, node.exportKind, []);
      case 'TSImportEqualsDeclaration':
        if (node.moduleReference.type !== 'TSExternalModuleReference') return;
        return this.#declaration(node, node.moduleReference.expression, node.importKind, []);
      case 'TSImportType':
        return this.#add(node, textOf(node.source), 'type');
      case 'ImportExpression':
        return this.#load(node, node.source);
      case 'CallExpression':
        return this.#call(node);
      case 'VariableDeclarator':
        if (
          node.init?.type === 'CallExpression' &&
          this.#written(node.init.callee).endsWith('createRequire')
        )
          this.#requires.add(this.#written(node.id));
        return;
      case 'NewExpression':
        return this.#url(node);
      case 'TSModuleDeclaration':
        if (node.id.type !== 'Literal') return;
        this.#facts.declaredModules.push(node.id.value);
        this.#ambientUntil = node.end;
        return;
      default:
    }
  }

  #declaration(node: Node, source: Node | null, kind: unknown, named: readonly unknown[]): void {
    if (node.start < this.#ambientUntil) return;
    const isInline = kind !== 'type' && named.length > 0 && named.every((each) => each === 'type');
    if (source && isInline)
      this.#facts.imports.push({
        specifier: textOf(source)!,
        line: this.#lineAt(node.start),
        kind: 'type',
        isInline,
      });
    else this.#add(node, textOf(source), kind === 'type' ? 'type' : 'value');
  }

  #call(call: CallExpression): void {
    const { callee, arguments: given } = call;
    const isNamed = callee.type === 'Identifier' || callee.type === 'MemberExpression';
    if (!isNamed || callee.end - callee.start > 40) return;
    const name = this.#text.slice(callee.start, callee.end).replace('?.', '.');
    const [first, second, third] = given;

    if (name === 'require') this.#load(call, first);
    else if (builtinLoaders.test(name) || this.#requires.has(name))
      this.#add(call, textOf(first), 'value');
    else if (mentions.test(name)) this.#add(call, textOf(first), 'mention');
    else if (globbers.test(name)) {
      const list = bare(first);
      const base = textOf(propertiesOf(second).find((each) => each.name === 'base')?.value);
      const globs = (list?.type === 'ArrayExpression' ? list.elements : [list]).map(textOf);
      this.#pattern(
        call,
        'glob',
        globs.map((glob) => glob && withBase(glob, base)),
      );
    } else if (name === 'require.context') {
      const folder = textOf(first);
      const isDeep = !(second?.type === 'Literal' && second.value === false);
      const ending = /\\(\.[\w()|?]+)\$$/.exec(
        third && 'regex' in third ? third.regex.pattern : '',
      );
      const file = ending && !ending[1]!.includes('?') ? `*${ending[1]!.replace('(', '@(')}` : '*';
      this.#pattern(call, 'template', [folder && `${folder}/${isDeep ? '**/' : ''}${file}`]);
    }
  }

  /** `new URL('./worker.ts', import.meta.url)`, which bundlers follow. */
  #url(node: NewExpression): void {
    const [first, second] = node.arguments;
    if (!second || this.#written(node.callee) !== 'URL') return;
    const path = textOf(first);
    if (this.#written(second) === 'import.meta.url' && path?.startsWith('.'))
      this.#add(node, path, 'mention');
  }

  /** The argument of `import()` or `require()`. */
  #load(call: Node, argument: Node | undefined): void {
    const source = bare(argument);
    const choices = choicesOf(source).map(textOf);
    if (!choices.includes(undefined))
      return choices.forEach((each) => this.#add(call, each, 'value'));
    const parts = partsOf(source);
    if (!parts.includes(undefined)) return this.#add(call, parts.join(''), 'value');
    const glob = parts.map((part) => (part === undefined ? '*' : escapeGlob(part))).join('');
    this.#pattern(call, 'template', [
      /^[^*]+\//.test(glob) ? glob.replaceAll(/(?<!\\)\*+/g, '*') : undefined,
    ]);
  }

  #pattern(call: Node, kind: 'glob' | 'template', globs: readonly (string | undefined)[]): void {
    const [text, line] = [this.#written(call).replaceAll(/\s+/g, ' '), this.#lineAt(call.start)];
    if (globs.every((glob) => glob !== undefined))
      this.#facts.patterns.push({ text, line, kind, globs });
    else this.#facts.computedImports.push({ text, line });
  }

  #add(
    { start }: { start: number },
    specifier: string | undefined,
    kind: WrittenImport['kind'],
  ): void {
    if (specifier !== undefined)
      this.#facts.imports.push({ specifier, line: this.#lineAt(start), kind });
  }

  #written({ start, end }: Node): string {
    return this.#text.slice(start, end);
  }
}

function choicesOf(node: Node | undefined): (Node | undefined)[] {
  if (node?.type !== 'ConditionalExpression') return [node];
  return [...choicesOf(node.consequent), ...choicesOf(node.alternate)];
}

/** The pieces of a text that is joined or filled in, with `undefined` for each that is computed. */
function partsOf(node: Node | undefined): (string | undefined)[] {
  if (node?.type === 'BinaryExpression' && node.operator === '+')
    return [...partsOf(node.left), ...partsOf(node.right)];
  if (node?.type !== 'TemplateLiteral') return [textOf(node)];
  return node.quasis.flatMap(({ value, tail }) => [
    value.cooked ?? '',
    ...(tail ? [] : [undefined]),
  ]);
}

function escapeGlob(text: string): string {
  return text.replaceAll(/[()*[\]{}|]/g, '\\$&');
}

function withBase(glob: string, base: string | undefined): string {
  const [, negation = '', path = ''] = /^(!?)(.*)/s.exec(glob)!;
  if (base === undefined || !path.startsWith('.')) return glob;
  return negation + posix.join(base, path).replace(/^(?![./])/, './');
}
