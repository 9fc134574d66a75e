import type { ArrowFunctionExpression, Class, Function, Node } from 'oxc-parser';
import { namesDeclaredBy, type Bindings } from './bindings.ts';
import { readFields } from './read-fields.ts';
import type { Reader } from './reader.ts';
import { childrenOf, keyOf } from './syntax.ts';
import { anyMember, holdsCode, isKind, maybe, memberOf, type Field, type Term } from './terms.ts';

/** What the statements of one function, or of the file, come to. */
export interface Body {
  readonly effects: Term[];
  readonly results: Term[];
  /** True inside a branch or a loop. */
  isConditional: boolean;
  /** True below a `return`. */
  mayHaveLeft: boolean;
}

export const emptyBody = (): Body => ({
  effects: [],
  results: [],
  isConditional: false,
  mayHaveLeft: false,
});

/** Turns statements, functions and classes into terms. */
export class StatementReader {
  readonly #bindings: Bindings;
  readonly #expressions: Reader;
  /** Locals that were made by a call. One that is never used still runs. */
  readonly #called: { readonly names: number[]; readonly term: Term }[] = [];
  #functions = 0;

  constructor(bindings: Bindings, expressions: Reader) {
    this.#bindings = bindings;
    this.#expressions = expressions;
  }

  /** The statements of one block, whose names are declared already. */
  readAll(statements: readonly Node[], body: Body, read = this.read.bind(this)): void {
    const start = this.#called.length;
    for (const statement of statements) read(statement, body);
    for (const { names, term } of this.#called.splice(start))
      if (!names.some((index) => this.#bindings.isUsed(index))) body.effects.push(term);
  }

  read(node: Node, body: Body): void {
    const bindings = this.#bindings;
    switch (node.type) {
      case 'ExpressionStatement':
        if (node.expression.type === 'ImportExpression' && !bindings.isAtTop) return;
        return this.#keep(node.expression, body.effects, body);
      case 'ReturnStatement':
        if (node.argument) this.#keep(node.argument, body.results, body);
        body.mayHaveLeft = true;
        return;
      case 'VariableDeclaration':
        for (const { id, init } of node.declarations) if (init) this.#variable(id, init, body);
        return;
      case 'FunctionDeclaration':
      case 'ClassDeclaration':
        if (node.id) this.#variable(node.id, node, body);
        return;
      case 'BlockStatement':
      case 'StaticBlock':
        return this.#block(node.body, body);
      case 'TSEnumDeclaration': {
        const fields = node.body.members.map(({ id, initializer }) =>
          this.#expressions.field(keyOf({ key: id, computed: false }), initializer ?? id),
        );
        return bindings.set(bindings.declare(node.id.name), { is: 'object', fields }, false);
      }
      case 'TSModuleDeclaration':
        return this.#namespace(node.id, node.body?.body ?? []);
      case 'ForOfStatement':
        return bindings.inside(() => {
          const { leads } = bindings;
          const list = bindings.share(this.#expressions.read(node.right));
          const isPlain = leads === bindings.leads;
          if (!isPlain && node.right.type !== 'Identifier') body.effects.push(list);
          if (node.left.type === 'VariableDeclaration')
            this.declare(node.left.declarations[0]!.id, memberOf(list, anyMember), isPlain);
          this.#branch([node.body], body);
        });
      case 'SwitchCase':
        if (node.test) body.effects.push(...[this.#expressions.test(node.test)].filter(holdsCode));
        return this.#branch(node.consequent, body);
      case 'CatchClause':
        return bindings.inside(() => {
          if (node.param) this.declare(node.param, null, true);
          this.read(node.body, body);
        });
      default:
        if (node.type.endsWith('Statement')) this.#branch(childrenOf(node), body);
        else if (!node.type.endsWith('Declaration')) this.#keep(node, body.effects, body);
    }
  }

  readFunction(node: Function | ArrowFunctionExpression, given?: Term, isPlain = true): Term {
    return this.#inFunction('function', node.params.length > 0, (id, body) => {
      for (const [index, param] of node.params.entries()) {
        const scope = this.#expressions.scopeTypeOf(param);
        if (scope) this.declare(param, scope, false);
        else if (given !== undefined) this.declare(param, index === 0 ? given : null, isPlain);
        else if (param.type === 'RestElement')
          this.declare(param.argument, { is: 'param', of: id, index, isRest: true }, true);
        else this.declare(param, { is: 'param', of: id, index }, true, body);
      }
      if (node.body?.type === 'BlockStatement') this.#block(node.body.body, body);
      else if (node.body) this.#keep(node.body, body.results, body);
    });
  }

  readClass(node: Class): Term {
    return this.#inFunction('class', true, (id, body) => {
      const members = node.body.body;
      for (const [name, term] of readFields(node, id, this.#expressions)) {
        const isPlain = isKind(term, 'param');
        this.#bindings.set(this.#bindings.declare(`this.${name}`), term, isPlain);
      }
      if (node.superClass) this.#keep(node.superClass, body.effects, body);
      for (const member of members) {
        if (member.type === 'StaticBlock') this.read(member, body);
        if (!('value' in member) || !member.value) continue;
        const { leads } = this.#bindings;
        const field = this.#expressions.field(keyOf(member), member.value);
        if (leads !== this.#bindings.leads) body.effects.push({ is: 'object', fields: [field] });
      }
    });
  }

  /** Binds each name in a pattern to its part of `value`. */
  declare(pattern: Node, value: Term, isPlain: boolean, body?: Body): void {
    const bindings = this.#bindings;
    switch (pattern.type) {
      case 'Identifier':
        return bindings.set(bindings.declare(pattern.name), value, isPlain);
      case 'TSParameterProperty':
        return this.declare(pattern.parameter, value, isPlain, body);
      case 'AssignmentPattern': {
        const { leads } = bindings;
        const options = [value, this.#expressions.read(pattern.right)];
        if (leads === bindings.leads) return this.declare(pattern.left, value, isPlain, body);
        return this.declare(pattern.left, { is: 'choice', options }, false, body);
      }
      case 'ObjectPattern':
      case 'ArrayPattern': {
        const whole = bindings.share(value);
        const parts = pattern.type === 'ObjectPattern' ? pattern.properties : pattern.elements;
        for (const [index, part] of parts.entries()) {
          if (part?.type === 'RestElement') this.declare(part.argument, whole, isPlain, body);
          else if (part?.type === 'Property')
            this.declare(part.value, memberOf(whole, keyOf(part)), isPlain, body);
          else if (part) this.declare(part, memberOf(whole, String(index)), isPlain, body);
        }
        return;
      }
      default:
    }
  }

  /**
   * A hook runs where it is written. Any other value counts where it is used, since an element that
   * is kept in a constant may be rendered inside a module's boundary.
   */
  #variable(pattern: Node, init: Node, body: Body): void {
    const bindings = this.#bindings;
    const [{ leads }, { hooks, calls }] = [bindings, this.#expressions];
    let value = this.#expressions.read(init);
    const isPlain = leads === bindings.leads;
    if (!isPlain && hooks !== this.#expressions.hooks) {
      value = bindings.share(value);
      body.effects.push(body.isConditional ? maybe(value) : value);
      value = { is: 'settled', of: value };
    } else if (!isPlain && calls !== this.#expressions.calls && !isKind(value, 'function')) {
      const names = namesDeclaredBy(pattern).map((name) => bindings.declare(name));
      if (pattern.type !== 'Identifier') value = bindings.share(value);
      this.#called.push({ names, term: pattern.type === 'Identifier' ? names[0]! : value });
    }
    this.declare(
      pattern,
      this.#expressions.scopeTypeOf(pattern) ?? value,
      isPlain && !bindings.isAtTop,
    );
  }

  #namespace(id: Node, statements: readonly Node[]): void {
    if (id.type !== 'Identifier') return;
    const fields = this.#bindings.inside((): Field[] => {
      this.#bindings.hoist(statements);
      const inner = statements.map((each) =>
        each.type === 'ExportNamedDeclaration' ? (each.declaration ?? each) : each,
      );
      this.readAll(inner, emptyBody());
      return statements
        .flatMap(namesDeclaredBy)
        .map((name) => ({ name, value: this.#bindings.use(name), line: 0 }));
    });
    this.#bindings.extend(this.#bindings.declare(id.name), fields);
  }

  #block(statements: readonly Node[], body: Body): void {
    this.#bindings.inside(() => {
      this.#bindings.hoist(statements);
      this.readAll(statements, body);
    });
  }

  #branch(parts: readonly Node[], body: Body): void {
    const { isConditional } = body;
    body.isConditional = true;
    this.#block(parts, body);
    body.isConditional = isConditional;
  }

  /** Adds an expression to a list, unless nothing in it leads anywhere. */
  #keep(node: Node, list: Term[], { isConditional, mayHaveLeft, results }: Body): void {
    const { leads } = this.#bindings;
    const term = this.#expressions.read(node);
    if (leads !== this.#bindings.leads && holdsCode(term))
      list.push(isConditional || mayHaveLeft ? maybe(term) : term);
    else if (list === results && !list.includes(null)) list.push(null);
  }

  #inFunction(
    is: 'function' | 'class',
    hasParams: boolean,
    read: (id: number, body: Body) => void,
  ): Term {
    const bindings = this.#bindings;
    const [{ leads, isAtTop }, start] = [bindings, bindings.terms.length];
    const [id, body] = [this.#functions++, emptyBody()];
    // The calls of an inner function do not run with the code around it.
    const { calls, hooks } = this.#expressions;
    bindings.inside(() => read(id, body));
    Object.assign(this.#expressions, { calls, hooks });
    if (leads !== bindings.leads)
      return { is, id: hasParams ? id : undefined, body: body.effects, results: body.results };
    if (isAtTop) bindings.dropFrom(start);
    // Even an empty class can be the key of a service.
    return is === 'class' ? { is, id, body: [], results: [] } : null;
  }
}
