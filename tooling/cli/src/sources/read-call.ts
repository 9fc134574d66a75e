import type {
  ArrowFunctionExpression,
  CallExpression,
  Function,
  NewExpression,
  Node,
} from 'oxc-parser';
import type { Reader } from './reader.ts';
import { bare, keyOf, textOf } from './syntax.ts';
import {
  anyMember,
  holdsCode,
  isKind,
  madeFrom,
  maybe,
  memberOf,
  oneOf,
  type List,
  type Term,
} from './terms.ts';

/** The globals that give back what they are given, as far as the check is concerned. */
const passing = /^(?:Object\.(?:freeze|values)|Promise\.(?:all|resolve)|Array\.from)$/;
/** The methods that ask about an intent or a query, and neither emit nor send it. */
const asking = /^(?:has|isEnabled|lastAnswer)$/;
const reordering = /^(?:filter|slice|toSorted|toReversed|flat)$/;
const iterating = /^(?:map|flatMap|forEach|filter|find|findLast|some|every)$/;
const isFunction = (node: Node | undefined): node is ArrowFunctionExpression | Function =>
  node?.type === 'ArrowFunctionExpression' || node?.type === 'FunctionExpression';

/** Turns a call into a term. What JavaScript and React themselves do with a value is spelled out. */
export function readCall(reader: Reader, node: CallExpression | NewExpression): Term {
  const callee = bare(node.callee)!;
  const [first, second] = node.arguments;
  const line = reader.lineAt(
    callee.type === 'MemberExpression' ? callee.property.start : node.start,
  );
  const method = callee.type === 'MemberExpression' ? callee : undefined;
  const name = nameOf(callee);
  const owner = method && nameOf(method.object);
  const readArgs = (): Term[] => node.arguments.map((each) => reader.read(each));

  reader.calls++;
  if (/^use(?!Memo$|Callback$)(?:[A-Z\d]|$)/.test(name)) reader.hooks++;

  if (name === 'require' && !method) return readLazyImport(reader, node, first);
  if (name === 'glob' && method?.object.type === 'MetaProperty')
    return { is: 'list', items: [readLazyImport(reader, node, undefined)] };
  if (passing.test(`${owner}.${name}`)) return reader.read(first);
  if (owner === 'Object' && name === 'assign') {
    const [base, ...more] = readArgs();
    return { is: 'object', base, fields: more.map((value) => ({ value, line })) };
  }
  if (method && asking.test(name)) {
    const asked = name === 'lastAnswer' && first?.type === 'CallExpression' ? first.callee : first;
    return madeFrom([reader.read(method.object), reader.test(asked)]);
  }
  const list =
    name === 'push' &&
    method?.object.type === 'Identifier' &&
    reader.bindings.find(method.object.name);
  if (typeof list === 'number' && isKind(reader.bindings.terms[list], 'list'))
    return readPush(reader, list, node.arguments);
  if (method) {
    const term = readMethod(reader, name, method.object, node.arguments, line);
    if (term !== undefined) return term;
  }

  const target = reader.read(callee);
  switch (nameInReact(reader, target)) {
    case undefined:
      break;
    case 'useMemo':
      return { is: 'call', callee: reader.read(first), args: [], line };
    case 'useCallback':
    case 'memo':
    case 'forwardRef':
    case 'lazy':
      return reader.read(first);
    case 'createElement':
    case 'jsx':
    case 'jsxs':
    case 'jsxDEV': {
      const items =
        name === 'createElement' ? node.arguments.slice(2).map((each) => reader.read(each)) : [];
      const children = { name: 'children', value: { is: 'list', items }, line } as const;
      const fields = [
        { value: reader.read(second), line },
        ...(items.length > 0 ? [children] : []),
      ];
      return {
        is: 'element',
        type: readElementType(reader, first),
        props: { is: 'object', fields },
        line,
      };
    }
    default:
      return madeFrom(readArgs());
  }

  const args = readArgs();
  // A route may come as a parameter.
  if (name === 'to' && target !== null) reader.bindings.leads++;
  // The name of a method says something even when its object is not known.
  const known =
    target ?? (method && args.some(holdsCode) ? { is: 'member' as const, of: null, name } : null);
  return known === null ? madeFrom(args) : { is: 'call', callee: known, args, line };
}

export function readLazyImport(reader: Reader, call: Node, source: Node | undefined): Term {
  reader.bindings.leads++;
  const path = bare(source);
  if (path?.type === 'ConditionalExpression') {
    const options = [path.consequent, path.alternate].map((each) =>
      readLazyImport(reader, call, each),
    );
    return { is: 'choice', options };
  }
  return {
    is: 'import',
    from: textOf(path) ?? reader.lineAt(call.start),
    name: anyMember,
    isLazy: true,
  };
}

/** A tag, and any of React's own components, is the empty text: each shows its children as they are. */
export function readElementType(reader: Reader, node: Node | undefined): Term {
  if (!node || (node.type === 'JSXIdentifier' && /^[a-z]/.test(node.name))) return '';
  const type = reader.read(node);
  return typeof type === 'string' || nameInReact(reader, type) ? '' : type;
}

/** The methods of arrays and promises. A function that is written in place gets its parameter. */
function readMethod(
  reader: Reader,
  name: string,
  object: Node,
  [first, ...others]: readonly Node[],
  line: number,
): Term | undefined {
  const { bindings } = reader;
  const callback =
    (name === 'then' || iterating.test(name)) && isFunction(first) ? first : undefined;
  if (name === 'catch' || name === 'finally')
    return oneOf([reader.read(object)], [reader.read(first)]);
  if (name === 'then' && !callback) {
    const args = [reader.read(object)];
    return oneOf(
      [{ is: 'call', callee: reader.read(first), args, line }],
      others.map((each) => reader.read(each)),
    );
  }
  if (!callback && !reordering.test(name) && name !== 'concat') return undefined;

  const [{ leads }, { calls }] = [bindings, reader];
  const written = reader.read(object);
  const isLocal =
    typeof written === 'number' &&
    !bindings.isTopLevel(written) &&
    !isKind(bindings.terms[written], 'list');
  // As in `load().then(…)`, where `load` is a parameter.
  const isLoader =
    name === 'then' &&
    object.type === 'CallExpression' &&
    object.arguments.length === 0 &&
    leads === bindings.leads;
  const isInert = isLoader || (calls === reader.calls && !isLocal);
  const source = bindings.share(written);
  const item = name === 'then' ? source : memberOf(source, anyMember);
  const inner = callback && reader.readFunction(callback, item, leads === bindings.leads);
  const called: Term = inner ? { is: 'call', callee: inner, args: [], line } : null;
  const rest = (callback ? others : [first, ...others]).map((each) => reader.read(each));

  if (name === 'concat') return { is: 'list', items: [item, ...rest] };
  // Of a table or a module, only the parts that the function takes count as used.
  const also = [...(isInert && inner ? [] : [source]), ...rest].filter(holdsCode);
  if (name === 'then') return oneOf([called], also);
  if (name === 'map' || name === 'flatMap') {
    const items = [maybe(name === 'map' ? called : memberOf(called, anyMember))];
    return oneOf([called && { is: 'list', items }], also);
  }
  const value = reordering.test(name)
    ? { is: 'list' as const, items: [maybe(item)] }
    : name.startsWith('find')
      ? item
      : null;
  return oneOf([value], [...also, maybe(called)]);
}

/** What is pushed becomes a part of the list, and counts wherever that is used. */
function readPush(reader: Reader, index: number, args: readonly Node[]): Term {
  const { bindings } = reader;
  const { leads } = bindings;
  const pushed = args.map((each) => bindings.share(reader.read(each)));
  const { items } = bindings.terms[index] as List;
  if (leads !== bindings.leads)
    bindings.set(index, { is: 'list', items: [...items, ...pushed.map(maybe)] }, false);
  return null;
}

function nameOf(node: Node): string {
  if (node.type === 'Identifier') return node.name;
  return node.type === 'MemberExpression'
    ? keyOf({ key: node.property, computed: node.computed })
    : '';
}

/** The name under which React exports something. */
function nameInReact({ bindings }: Reader, term: Term): string | undefined {
  const member = isKind(term, 'member') ? term : undefined;
  const index = member ? member.of : term;
  const bound = typeof index === 'number' ? bindings.terms[index] : undefined;
  const isReact = isKind(bound, 'import') && /^react(?:\/|$)/.test(String(bound.from));
  return isReact ? (member?.name ?? bound.name) : undefined;
}
