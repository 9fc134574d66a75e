import type {
  ArrowFunctionExpression,
  Function,
  AssignmentExpression,
  JSXElement,
  JSXFragment,
  Node,
} from 'oxc-parser';
import type { Bindings } from './bindings.ts';
import { readCall, readElementType, readLazyImport } from './read-call.ts';
import type { Reader } from './reader.ts';
import { StatementReader } from './statement-reader.ts';
import { childrenOf, keyOf, textOf } from './syntax.ts';
import {
  anyMember,
  holdsCode,
  madeFrom,
  maybe,
  memberOf,
  nothing,
  type Field,
  type Term,
} from './terms.ts';

/** Longer than any name, path or language tag. */
const longestText = 120;
const comparisons = new Set(['===', '!==', '==', '!=', 'instanceof', 'in']);

export class ExpressionReader implements Reader {
  readonly bindings: Bindings;
  readonly statements: StatementReader;
  readonly lineAt: (offset: number) => number;
  /** The local names of the kit's types `App` and `Scope`. */
  readonly scopeTypes = new Map<string, 'app' | 'scope'>();
  calls = 0;
  hooks = 0;

  constructor(bindings: Bindings, lineAt: (offset: number) => number) {
    this.bindings = bindings;
    this.lineAt = lineAt;
    this.statements = new StatementReader(bindings, this);
  }

  read(node: Node | null | undefined): Term {
    switch (node?.type) {
      case undefined:
        return nothing;
      case 'Identifier':
      case 'JSXIdentifier':
        return node.name === 'undefined' ? nothing : this.bindings.use(node.name);
      case 'Literal':
      case 'TemplateLiteral': {
        const text = textOf(node);
        if (text !== undefined) return text.length > longestText ? null : text;
        if (node.type === 'Literal')
          return node.raw === 'null' || node.value === false ? nothing : null;
        return madeFrom(node.expressions.map((each) => this.read(each)));
      }
      case 'MemberExpression': {
        const name = keyOf({ key: node.property, computed: node.computed });
        if (node.object.type === 'ThisExpression') return this.bindings.use(`this.${name}`);
        const member = memberOf(this.read(node.object), name);
        const index = name === anyMember ? this.read(node.property) : null;
        return holdsCode(index) ? { is: 'choice', options: [member], also: [index] } : member;
      }
      case 'JSXMemberExpression':
        return memberOf(this.read(node.object), node.property.name);
      case 'CallExpression':
      case 'NewExpression':
        return readCall(this, node);
      case 'ImportExpression':
        return readLazyImport(this, node, node.source);
      case 'ArrowFunctionExpression':
      case 'FunctionExpression':
      case 'FunctionDeclaration':
        return this.statements.readFunction(node);
      case 'ClassExpression':
      case 'ClassDeclaration':
        return this.statements.readClass(node);
      case 'JSXElement':
      case 'JSXFragment':
        return this.#element(node);
      case 'ObjectExpression':
        return this.#object(node.properties);
      case 'ArrayExpression':
        return { is: 'list', items: node.elements.map((each) => this.read(each)) };
      case 'SpreadElement':
        return memberOf(this.read(node.argument), anyMember);
      case 'ConditionalExpression':
        return this.#choice(node.test, node.consequent, node.alternate);
      case 'LogicalExpression':
        return node.operator === '&&'
          ? this.#choice(node.left, node.right, undefined)
          : this.#choice(undefined, node.left, node.right);
      case 'SequenceExpression': {
        const also = node.expressions.map((each) => this.read(each));
        return { is: 'choice', options: [also.pop()!], also };
      }
      case 'BinaryExpression':
        if (comparisons.has(node.operator))
          return madeFrom([this.test(node.left), this.test(node.right)]);
        return madeFrom([this.read(node.left), this.read(node.right)]);
      case 'AssignmentExpression':
        return this.#assign(node);
      case 'AwaitExpression':
        return this.read(node.argument);
      case 'ChainExpression':
      case 'JSXExpressionContainer':
      case 'TSAsExpression':
      case 'TSInstantiationExpression':
      case 'TSNonNullExpression':
      case 'TSSatisfiesExpression':
      case 'TSTypeAssertion':
        return this.read(node.expression);
      default:
        if (node?.type.startsWith('TS')) return null;
        return madeFrom(childrenOf(node!).map((each) => this.read(each)));
    }
  }

  field(name: string | undefined, value: Node, start = value.start): Field {
    // The app's languages are the one piece of plain data that the check reads from a factory.
    if (name === 'languages') this.bindings.leads++;
    return { name, value: this.read(value), line: this.lineAt(start) };
  }

  readFunction(node: Function | ArrowFunctionExpression, given: Term, isPlain: boolean): Term {
    return this.statements.readFunction(node, given, isPlain);
  }

  scopeTypeOf(node: Node): Term {
    const declared = node.type === 'TSParameterProperty' ? node.parameter : node;
    const annotation: Node | null | undefined = Reflect.get(declared, 'typeAnnotation');
    const type = annotation?.type === 'TSTypeAnnotation' ? annotation.typeAnnotation : undefined;
    const name = type?.type === 'TSTypeReference' && 'name' in type.typeName && type.typeName.name;
    const kind = name && this.scopeTypes.get(name);
    return kind ? { is: 'scope', kind } : null;
  }

  test(node: Node | undefined): Term {
    const term = this.read(node);
    let root = term;
    while (typeof root === 'object' && root?.is === 'member') root = root.of;
    return this.bindings.isTopLevel(root) ? { is: 'test', of: term } : term;
  }

  #choice(test: Node | undefined, ...options: (Node | undefined)[]): Term {
    const also = [this.test(test)].filter(holdsCode);
    return { is: 'choice', options: options.map((each) => this.read(each)), also };
  }

  #object(properties: readonly Node[]): Term {
    const fields = properties.flatMap((each) => {
      if (each.type === 'SpreadElement') return this.field(undefined, each.argument);
      return each.type === 'Property' ? this.field(keyOf(each), each.value, each.start) : [];
    });
    // A catalog, or any other plain data, would only fill the cache.
    const isData = fields.length > 8 && !fields.some(({ value }) => holdsCode(value));
    return isData ? null : { is: 'object', fields };
  }

  #element(node: JSXElement | JSXFragment): Term {
    const opening = node.type === 'JSXElement' ? node.openingElement : undefined;
    const type = readElementType(this, opening?.name);
    const isTag = type === '';
    const line = this.lineAt(node.start);
    const given = (opening?.attributes ?? []).flatMap((each) => {
      if (each.type === 'JSXSpreadAttribute') return this.field(undefined, each.argument);
      const { name, value, start } = each;
      return value && name.type === 'JSXIdentifier' ? this.field(name.name, value, start) : [];
    });
    const items = node.children.map((each) => this.read(each)).filter(holdsCode);
    const children = { name: 'children', value: { is: 'list', items }, line } as const;
    const fields = [...given, ...(items.length > 0 ? [children] : [])].filter(
      ({ value }) => !isTag || holdsCode(value),
    );
    if (isTag && fields.length === 0) return null;
    return { is: 'element', type, props: { is: 'object', fields }, line };
  }

  #assign({ left, right }: AssignmentExpression): Term {
    const { bindings } = this;
    const target = left.type === 'MemberExpression' ? left.object : left;
    const index = target.type === 'Identifier' ? bindings.find(target.name) : undefined;
    if (index === undefined) return madeFrom([this.read(right)]);
    if (left.type === 'MemberExpression') {
      if (!bindings.isAtTop) return madeFrom([this.read(right)]);
      bindings.extend(index, [
        this.field(keyOf({ key: left.property, computed: left.computed }), right),
      ]);
      return null;
    }
    const { leads } = bindings;
    const value = this.read(right);
    if (leads === bindings.leads) return null;
    const shared = bindings.share(value);
    const before = bindings.terms[index] ?? nothing;
    bindings.set(index, { is: 'choice', options: [before, maybe(shared)] }, false);
    return typeof value === 'object' && value?.is === 'call' ? shared : null;
  }
}
