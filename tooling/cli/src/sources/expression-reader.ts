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
  isKind,
  madeFrom,
  maybe,
  memberOf,
  nothing,
  oneOf,
  type Field,
  type Member,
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
        const by = name === anyMember ? this.read(node.property) : null;
        const isName =
          typeof by === 'number' || (isKind(by, 'member') && typeof by.of === 'number');
        return member && isName ? { ...(member as Member), by } : oneOf([member], [by]);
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
        return oneOf([also.pop()!], also);
      }
      case 'BinaryExpression':
        if (comparisons.has(node.operator))
          return madeFrom([this.test(node.left), this.test(node.right)]);
        return madeFrom([this.read(node.left), this.read(node.right)]);
      case 'AssignmentExpression':
        return this.#assign(node);
      case 'UnaryExpression':
        // A file that is only fetched ahead is not used here.
        return node.argument.type === 'ImportExpression'
          ? null
          : madeFrom([this.read(node.argument)]);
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
    // These matter even in plain code: the app's languages, and what a helper hands to `lazy`.
    if (name === 'languages' || name === 'default') this.bindings.leads++;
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
    while (isKind(root, 'member')) root = root.of;
    return this.bindings.isTopLevel(root) ? { is: 'test', of: term } : term;
  }

  #choice(test: Node | undefined, ...options: (Node | undefined)[]): Term {
    const also = [this.test(test)];
    return oneOf(
      options.map((each) => this.read(each)),
      also,
    );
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
    const line = this.lineAt(node.start);
    const given = (opening?.attributes ?? []).flatMap((each) => {
      if (each.type === 'JSXSpreadAttribute') return this.field(undefined, each.argument);
      const { name, value, start } = each;
      return value && name.type === 'JSXIdentifier' ? this.field(name.name, value, start) : [];
    });
    const items = node.children.map((each) => this.read(each)).filter(holdsCode);
    if (type === '') {
      // A tag shows its children for certain, and may or may not use the rest.
      const others = given.map(({ value }) => value).filter(holdsCode);
      const all = [...items, ...others.map((each) => (isKind(each, 'call') ? each : maybe(each)))];
      return all.length > 1 ? { is: 'list', items: all } : (all[0] ?? null);
    }
    const children = { name: 'children', value: { is: 'list', items }, line } as const;
    const fields = items.length > 0 ? [...given, children] : given;
    return {
      is: 'element',
      type,
      props: fields.length > 0 ? { is: 'object', fields } : nothing,
      line,
    };
  }

  #assign({ left, right }: AssignmentExpression): Term {
    const { bindings } = this;
    const target = left.type === 'MemberExpression' ? left.object : left;
    const index = target.type === 'Identifier' ? bindings.find(target.name) : undefined;
    if (index === undefined || target.type !== 'Identifier') return madeFrom([this.read(right)]);
    if (left.type === 'MemberExpression') {
      if (!bindings.isAtTop) return madeFrom([this.read(right)]);
      bindings.extend(index, [
        this.field(keyOf({ key: left.property, computed: left.computed }), right),
      ]);
      return null;
    }
    const { leads } = bindings;
    const before = bindings.share(bindings.terms[index] ?? null);
    // On the right, the name stands for its earlier value, so that no binding is made of itself.
    const value = bindings.inside(() => {
      bindings.set(bindings.declare(target.name), before, bindings.isPlain(index));
      return this.read(right);
    });
    if (leads === bindings.leads) return null;
    const shared = bindings.share(value);
    bindings.set(index, oneOf([before ?? nothing, shared]), false);
    return isKind(value, 'call') ? shared : null;
  }
}
